import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiProperty, PartialType } from '@nestjs/swagger';
import { IsNotEmpty, IsString } from 'class-validator';
import { numbers, PageMeta, PageQuery, Table } from './table';

class CreateOwnerDto {
  @ApiProperty()
  @IsString()
  @IsNotEmpty()
  name: string;
}

class UpdateOwnerDto extends PartialType(CreateOwnerDto) {}

export class Owner extends CreateOwnerDto {
  @ApiProperty() id: number;
}

class OwnerPage {
  @ApiProperty({ type: [Owner] }) data: Owner[];
  @ApiProperty() meta: PageMeta;
}

export const owners = new Table<Owner>(numbers(3).map((id) => ({ id, name: `Owner 0${id}` })));

@Controller('owners')
export class OwnersController {
  @Get()
  @ApiOkResponse({ type: OwnerPage })
  findAll(@Query() query: PageQuery) {
    return owners.page(query);
  }

  @Get(':id')
  @ApiOkResponse({ type: Owner })
  findOne(@Param('id') id: number) {
    return owners.find(id);
  }

  @Post()
  @ApiCreatedResponse({ type: Owner })
  create(@Body() owner: CreateOwnerDto) {
    return owners.add(owner);
  }

  @Patch(':id')
  @ApiOkResponse({ type: Owner })
  update(@Param('id') id: number, @Body() changes: UpdateOwnerDto) {
    return owners.change(id, changes);
  }

  @Delete(':id')
  remove(@Param('id') id: number) {
    owners.remove(id);
  }
}
