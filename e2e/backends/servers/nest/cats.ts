import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import {
  ApiCreatedResponse,
  ApiOkResponse,
  ApiProperty,
  ApiPropertyOptional,
  PartialType,
} from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, IsNotEmpty, IsOptional, IsString, MaxLength, Min } from 'class-validator';
import { Owner, owners } from './owners';
import { numbers, PageMeta, PageQuery, Table } from './table';

class CatValues {
  // The description knows nothing of this limit, so only the server can refuse a long name.
  @ApiProperty()
  @IsString()
  @IsNotEmpty()
  @MaxLength(20)
  name: string;

  @ApiProperty({ minimum: 0 })
  @IsInt()
  @Min(0)
  age: number;

  @ApiPropertyOptional()
  @IsOptional()
  @IsString()
  breed?: string;
}

class CreateCatDto extends CatValues {
  @ApiProperty()
  @IsInt()
  ownerId: number;
}

class UpdateCatDto extends PartialType(CreateCatDto) {}

/** A reply holds the owner itself, where a request holds its id. */
class Cat extends CatValues {
  @ApiProperty() id: number;
  @ApiProperty() owner: Owner;
}

class CatPage {
  @ApiProperty({ type: [Cat] }) data: Cat[];
  @ApiProperty() meta: PageMeta;
}

class CatQuery extends PageQuery {
  @ApiPropertyOptional()
  @Type(() => Number)
  @IsOptional()
  @IsInt()
  ownerId?: number;
}

const cats = new Table<Cat>(
  numbers(45).map((id) => ({
    id,
    name: `Cat ${String(id).padStart(2, '0')}`,
    age: id % 15,
    breed: 'Tabby',
    owner: owners.find(1),
  })),
);

@Controller('cats')
export class CatsController {
  @Get()
  @ApiOkResponse({ type: CatPage })
  findAll(@Query() query: CatQuery) {
    return cats.page(query, ({ owner }) => owner.id === (query.ownerId ?? owner.id));
  }

  @Get(':id')
  @ApiOkResponse({ type: Cat })
  findOne(@Param('id') id: number) {
    return cats.find(id);
  }

  @Post()
  @ApiCreatedResponse({ type: Cat })
  create(@Body() { ownerId, ...values }: CreateCatDto) {
    return cats.add({ ...values, owner: owners.find(ownerId) });
  }

  @Patch(':id')
  @ApiOkResponse({ type: Cat })
  update(@Param('id') id: number, @Body() { ownerId, ...values }: UpdateCatDto) {
    return cats.change(id, { ...values, owner: ownerId ? owners.find(ownerId) : undefined });
  }

  @Delete(':id')
  remove(@Param('id') id: number) {
    cats.remove(id);
  }
}
