import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { command, query, ViewModel } from 'arch-lib';
import { withInvalidation } from 'arch-lib/cache';
import { requiredText, submission } from 'arch-lib/forms';
import { listState, localPages } from 'arch-lib/list';
import { confirmation } from 'arch-lib/ui';
import { customerLookup } from '../features/customer/customer-lookup';
import { Clerk } from './clerk';
import { DeleteMemo, ListMemos, ListPinnedMemos, Memo, MemoDraft, MEMOS, PinMemo } from './memos';

@Injectable()
export class DeskViewModel extends ViewModel {
  private readonly http = inject(HttpClient);
  private readonly ask = confirmation();
  private readonly remove = command(inject(DeleteMemo));
  private readonly create = command(
    (draft: MemoDraft) => this.http.post<Memo>('/api/memos', draft),
    { use: [withInvalidation(MEMOS)] },
  );

  readonly clerk = inject(Clerk);
  readonly customers = customerLookup();
  readonly list = listState({ sort: ['text'], filters: { pinned: 'boolean' } });
  readonly memos = localPages(query(inject(ListMemos)), this.list, {
    pageSize: 5,
    searchIn: (memo) => [memo.text],
  });
  readonly pinned = query(inject(ListPinnedMemos));
  readonly pin = command(inject(PinMemo));

  readonly form = new FormBuilder().nonNullable.group({
    text: ['', requiredText],
    customerId: null as string | null,
  });
  readonly add = submission(this.form, {
    send: (value) => this.create.run({ ...value, pinned: false }),
  });

  constructor() {
    super();
    this.add.saved.listen(() => {
      this.form.reset();
      this.clerk.memosAdded.update((count) => count + 1);
    });
  }

  async discard({ id, text }: Memo) {
    if (await this.ask({ title: `Discard "${text}"?`, accept: 'Discard', danger: true })) {
      await this.remove.run(id);
    }
  }
}
