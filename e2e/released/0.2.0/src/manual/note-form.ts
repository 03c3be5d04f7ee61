// note-form.ts
import { Component, inject, Injectable } from '@angular/core';
import { FormBuilder, ReactiveFormsModule } from '@angular/forms';
import { HttpClient } from '@angular/common/http';
import { Router } from '@angular/router';
import { command, ViewModel } from 'arch-lib';
import { ArchField, ArchProblems, ArchSubmit, requiredText, submission } from 'arch-lib/forms';

export interface Note {
  title: string;
  text: string;
}

@Injectable()
export class NoteViewModel extends ViewModel {
  private readonly http = inject(HttpClient);
  private readonly create = command((note: Note) =>
    this.http.post<{ id: number }>('/api/notes', note),
  );

  readonly form = new FormBuilder().nonNullable.group({ title: ['', requiredText], text: '' });
  readonly save = submission(this.form, {
    send: (value) => this.create.run(value),
    success: 'Note saved.',
  });
}

@Component({
  imports: [ReactiveFormsModule, ArchSubmit, ArchField, ArchProblems],
  template: `
    <form [formGroup]="vm.form" [archSubmit]="vm.save">
      <arch-field label="Title"><input formControlName="title" /></arch-field>
      <arch-field label="Text" optional><textarea formControlName="text"></textarea></arch-field>
      <arch-problems [of]="vm.save" />
      <button type="submit">Save</button>
    </form>
  `,
})
export class NotePage {
  protected readonly vm = inject(NoteViewModel);

  constructor() {
    const router = inject(Router);
    this.vm.save.saved.listen(({ id }) => router.navigate(['/notes', id]));
  }
}
