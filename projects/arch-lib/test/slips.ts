import { Component, inject, Injectable, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import {
  AppStatus,
  command,
  type Edit,
  Failure,
  provideViewModel,
  saveEdit,
  type StatusMessage,
  ViewModel,
} from 'arch-lib';
import {
  ArchConflict,
  ArchField,
  ArchProblems,
  ArchRows,
  ArchSubmit,
  rowArray,
  type SaveAttempt,
  type Submission,
  submission,
} from 'arch-lib/forms';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { signalSubmission } from 'arch-lib/signal-forms';
import { ConfirmationDialog, type Question } from 'arch-lib/ui';
import { defer, of } from 'rxjs';
import { Plain, startRouter } from './routing';

export interface Slip {
  title: string;
  text?: string | null;
  tags?: string[];
}

function toValue(slip: Slip) {
  if ('isBroken' in slip) throw new TypeError('This is no slip.');
  return { title: slip.title, text: slip.text ?? '', tags: slip.tags ?? [] };
}
type Value = ReturnType<typeof toValue>;
const toDraft = (value: Value): Slip => ({ ...value, text: value.text || undefined });

/** What happens to the next write. */
export interface Trouble {
  wait?: Promise<unknown>;
  failure?: Failure;
  stored?: boolean;
}

@Injectable({ providedIn: 'root' })
export class SlipServer {
  stored: Slip = { title: 'Old', text: null, tags: ['a'] };
  /** What the page has read. */
  readonly shown = signal<Slip | undefined>(this.stored);
  readonly created: Slip[] = [];
  readonly keys: (string | undefined)[] = [];
  readonly troubles: Trouble[] = [];
  takesKeys = false;

  async write(store: () => Slip) {
    const { wait, failure, stored } = this.troubles.shift() ?? {};
    await wait;
    if (!failure) return store();
    if (stored) store();
    throw failure;
  }

  create({ draft, key }: { draft: Slip; key?: string }) {
    this.keys.push(key);
    return this.write(() => (this.created.push(draft), draft));
  }

  update(edit: Edit<Slip, Slip>) {
    return saveEdit(edit, {
      read: () => of(this.stored),
      write: (_, draft) =>
        defer(() => this.write(() => (this.stored = { ...draft, title: draft.title.trim() }))),
    });
  }
}

abstract class SlipViewModel extends ViewModel {
  private readonly server = inject(SlipServer);
  private readonly editing = routeParam('id')() !== 'new';
  private readonly create = command((input: { draft: Slip; key?: string }) =>
    this.server.create(input),
  );
  private readonly update = command((edit: Edit<Slip, Slip>) => this.server.update(edit));
  protected readonly options = {
    record: () => (this.editing ? this.server.shown() : undefined),
    follow: toValue,
    send: (value: Value, _: unknown, save: SaveAttempt<Value, Slip>) =>
      this.editing
        ? this.update.run(save.edit(toDraft))
        : this.create.run({
            draft: toDraft(value),
            key: this.server.takesKeys ? save.idempotencyKey() : undefined,
          }),
    name: (value: Value) => value.title,
    success: 'Saved.',
  };
  abstract readonly save: Submission;
}

class ReactiveViewModel extends SlipViewModel {
  private readonly fb = new FormBuilder().nonNullable;
  readonly form = this.fb.group({ title: '', text: '', tags: rowArray(() => this.fb.control('')) });
  readonly save = submission(this.form, this.options);
}

class SignalViewModel extends SlipViewModel {
  readonly form = form(signal(toValue({ title: '' })));
  readonly save = signalSubmission(this.form, this.options);
}

const parts = [ArchSubmit, ArchField, ArchRows, ArchConflict, ArchProblems];

@Component({
  imports: [parts, ReactiveFormsModule],
  template: `
    <form [formGroup]="vm.form" [archSubmit]="vm.save">
      <arch-field label="Title"><input formControlName="title" /></arch-field>
      <arch-conflict [of]="vm.save" field="title" />
      <arch-field label="Text"><input formControlName="text" /></arch-field>
      <arch-rows label="Tags" [array]="vm.form.controls.tags">
        <ng-template let-row><input [formControl]="row" /></ng-template>
      </arch-rows>
      <arch-problems [of]="vm.save" />
      <button type="submit">Save</button>
    </form>
  `,
})
class ReactivePage {
  readonly vm = inject(ReactiveViewModel);
}

@Component({
  imports: [parts, FormField],
  template: `
    <form [archSubmit]="vm.save">
      <arch-field label="Title"><input [formField]="vm.form.title" /></arch-field>
      <arch-conflict [of]="vm.save" field="title" />
      <arch-field label="Text"><input [formField]="vm.form.text" /></arch-field>
      <arch-rows label="Tags" [array]="vm.form.tags" blank="">
        <ng-template let-row><input [formField]="row" /></ng-template>
      </arch-rows>
      <arch-problems [of]="vm.save" />
      <button type="submit">Save</button>
    </form>
  `,
})
class SignalPage {
  readonly vm = inject(SignalViewModel);
}

type Kind = [page: Type<unknown>, viewModel: Type<SlipViewModel>];

/** A hand-written form that creates and edits a record, in both kinds. For `describe.each`. */
export const slipKinds: [string, Kind][] = [
  ['Reactive Forms', [ReactivePage, ReactiveViewModel]],
  ['Signal Forms', [SignalPage, SignalViewModel]],
];

/** Opens the form. The user gives `user.answer` to each question. */
export async function openSlip([component, viewModel]: Kind, id: '1' | 'new') {
  const user = { answer: false, asked: [] as string[] };
  const open = ({ title }: Question) => (user.asked.push(title), Promise.resolve(user.answer));
  const providers = [provideViewModel(viewModel)];
  const app = await startRouter(
    [
      { path: 'other', component: Plain },
      scopedRoute({ path: 'slips/:id', component, recreateOn: ['id'], providers }),
    ],
    [],
    [{ provide: ConfirmationDialog, useValue: { open } }],
  );
  const messages: StatusMessage[] = [];
  TestBed.runInInjectionContext(() => inject(AppStatus).listen((one) => messages.push(one)));
  await app.go('/other', `/slips/${id}`);
  return { ...app, server: TestBed.inject(SlipServer), user, messages };
}

export const lost = (stored: boolean): Trouble => ({ failure: new Failure('timeout'), stored });

/** A write that goes on once the test calls `release`. */
export function held(then: Trouble = {}) {
  let release!: () => void;
  const wait = new Promise<void>((resolve) => (release = resolve));
  return { ...then, wait, release };
}
