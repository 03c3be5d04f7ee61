import { NotFoundException } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, IsString, Max, Min } from 'class-validator';

export class PageQuery {
  @ApiPropertyOptional({ type: Number, default: 1, minimum: 1 })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  page = 1;

  @ApiPropertyOptional({ type: Number, default: 10, maximum: 50 })
  @Type(() => Number)
  @IsInt()
  @Max(50)
  limit = 10;

  @ApiPropertyOptional()
  @IsOptional()
  @IsString()
  search?: string;
}

export class PageMeta {
  @ApiProperty() total: number;
  @ApiProperty() page: number;
  @ApiProperty() limit: number;
}

/** Stands in for a database. */
export class Table<Row extends { id: number; name: string }> {
  private nextId = 100;

  constructor(private rows: Row[]) {}

  page({ page, limit, search = '' }: PageQuery, matches: (row: Row) => boolean = () => true) {
    const found = this.rows.filter((row) => matches(row) && row.name.includes(search));
    const data = found.slice((page - 1) * limit, page * limit);
    return { data, meta: { total: found.length, page, limit } };
  }

  find(id: number) {
    const row = this.rows.find((each) => each.id === id);
    if (!row) throw new NotFoundException('There is no such record');
    return row;
  }

  add(values: Omit<Row, 'id'>) {
    const row = { ...values, id: this.nextId++ } as Row;
    this.rows.push(row);
    return row;
  }

  change(id: number, values: Partial<Row>) {
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    return Object.assign(this.find(id), Object.fromEntries(given));
  }

  remove(id: number) {
    this.rows.splice(this.rows.indexOf(this.find(id)), 1);
  }
}

export const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
