import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { form, maxLength } from '@angular/forms/signals';
import { command, ViewModel } from 'arch-lib';
import { requiredText } from 'arch-lib/forms';
import { signalSubmission, validateWith } from 'arch-lib/signal-forms';
import type { Note } from './note-form';

@Injectable()
export class NoteViewModel extends ViewModel {
  private readonly http = inject(HttpClient);
  private readonly create = command((note: Note) => this.http.post('/api/notes', note));

  readonly form = form(signal<Note>({ title: '', text: '' }), (path) => {
    validateWith(path.title, requiredText);
    maxLength(path.title, 80);
  });
  readonly save = signalSubmission(this.form, { send: (value) => this.create.run(value) });
}
