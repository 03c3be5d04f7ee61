import { inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Failure, type FailureKind, type Page, type PageRequest, type RunContext } from 'arch-lib';
import { ReadUseCase, topic, WriteUseCase } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { manual } from './app';

export interface Product {
  readonly id: number;
  readonly name: string;
}

export const PRODUCTS = topic<number>('products');

/** A server whose calls, named like `get 1`, the test answers in any order. */
export class Backend {
  private readonly server = manual<string, unknown>();
  readonly names = this.server.inputs;

  call<O>(name: string, context: RunContext) {
    return this.server.source(name, context) as Promise<O>;
  }

  aborted() {
    return this.server.calls.filter(({ signal }) => signal.aborted).map(({ input }) => input);
  }

  /** A negative number counts from the newest call. */
  answer(call: number, value?: unknown) {
    this.resolve(call, value);
    return flush();
  }

  resolve(call: number, value?: unknown) {
    this.server.calls.at(call)!.resolve(value);
  }

  refuse(call: number, kind: FailureKind) {
    this.server.calls.at(call)!.reject(new Failure(kind));
    return flush();
  }
}

export const BACKEND = new InjectionToken('Backend', { factory: () => new Backend() });
export const backend = () => TestBed.inject(BACKEND);

@Injectable({ providedIn: 'root' })
export class GetProduct extends ReadUseCase<number, Product> {
  private readonly backend = inject(BACKEND);
  protected reads(id: number) {
    return PRODUCTS.one(id);
  }
  protected execute(id: number, context: RunContext) {
    return this.backend.call<Product>(`get ${id}`, context);
  }
}

@Injectable({ providedIn: 'root' })
export class ListProducts extends ReadUseCase<void, Product[]> {
  private readonly backend = inject(BACKEND);
  protected reads() {
    return PRODUCTS;
  }
  protected execute(_input: void, context: RunContext) {
    return this.backend.call<Product[]>('list', context);
  }
}

@Injectable({ providedIn: 'root' })
export class PageProducts extends ReadUseCase<PageRequest, Page<Product>> {
  private readonly backend = inject(BACKEND);
  protected reads() {
    return PRODUCTS;
  }
  protected execute({ page, cursor = '' }: PageRequest, context: RunContext) {
    return this.backend.call<Page<Product>>(`page ${page}${cursor}`, context);
  }
}

@Injectable({ providedIn: 'root' })
export class SaveProduct extends WriteUseCase<Product, Product> {
  private readonly backend = inject(BACKEND);
  protected changes({ id }: Product) {
    return PRODUCTS.one(id);
  }
  protected execute({ id, name }: Product, context: RunContext) {
    return this.backend.call<Product>(`save ${id} ${name}`, context);
  }
}

@Injectable({ providedIn: 'root' })
export class DeleteProduct extends WriteUseCase<number, void> {
  private readonly backend = inject(BACKEND);
  protected changes(id: number) {
    return PRODUCTS.deleted(id);
  }
  protected execute(id: number, context: RunContext) {
    return this.backend.call<void>(`delete ${id}`, context);
  }
}

export const product = (id: number, name = 'old'): Product => ({ id, name });

/** Carries out a whole write, outside any page. */
export async function saved(id: number, name = 'new') {
  void TestBed.inject(SaveProduct).run(product(id, name));
  await backend().answer(-1, product(id, name));
}
