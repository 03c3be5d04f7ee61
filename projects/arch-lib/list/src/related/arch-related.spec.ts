import { Component, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchRelated, provideRelated } from 'arch-lib/list';
import { setUp, textOf } from '../../../test/app';

@Component({ selector: 'app-tickets', template: '[tickets of {{ key() }}]' })
class Tickets {
  readonly key = input.required<number>();
}

@Component({ selector: 'app-notes', template: '[notes of {{ key() }}]' })
class Notes {
  readonly key = input.required<number>();
}

@Component({ imports: [ArchRelated], template: '<arch-related to="project" [key]="id()" />' })
class Project {
  readonly id = signal(1);
}

async function show(...providers: unknown[]) {
  const errors = setUp(providers);
  const fixture = TestBed.createComponent(Project);
  await fixture.whenStable();
  return { errors, fixture, text: () => textOf(fixture.nativeElement) };
}

describe('<arch-related>', () => {
  it('shows its own sections in order before the app is stable, and keeps their key', async () => {
    const other = jest.fn();
    const { text, fixture } = await show(
      provideRelated('project', () => Promise.resolve(Tickets)),
      provideRelated('user', other),
      provideRelated('project', () => Promise.resolve({ default: Notes })),
    );
    expect(text()).toBe('[tickets of 1][notes of 1]');
    fixture.componentInstance.id.set(2);
    await fixture.whenStable();
    expect([text(), other.mock.calls]).toEqual(['[tickets of 2][notes of 2]', []]);
  });

  it('shows nothing if nothing is provided', async () => {
    expect((await show()).text()).toBe('');
  });

  it('reports a chunk that cannot be loaded, and shows the others', async () => {
    const error = new Error('offline');
    const { text, errors } = await show(
      provideRelated('project', () => Promise.reject(error)),
      provideRelated('project', () => Promise.resolve(Notes)),
    );
    expect([text(), errors]).toEqual(['[notes of 1]', [error]]);
  });
});
