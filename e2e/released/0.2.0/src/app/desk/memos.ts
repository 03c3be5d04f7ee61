import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { unwrap } from 'arch-lib';
import { ReadUseCase, topic, WriteUseCase } from 'arch-lib/cache';

export interface Memo {
  readonly id: number;
  readonly text: string;
  readonly pinned: boolean;
  readonly customerId: string | null;
}

export type MemoDraft = Omit<Memo, 'id'>;

export const MEMOS = topic<number>('memos');

// No read here has a name. The two lists differ only in their `execute`.
@Injectable({ providedIn: 'root' })
export class ListMemos extends ReadUseCase<void, Memo[]> {
  private readonly http = inject(HttpClient);
  protected override readonly freshFor = 60_000;

  protected reads() {
    return MEMOS;
  }

  protected execute() {
    return this.http.get<Memo[]>('/api/memos');
  }
}

@Injectable({ providedIn: 'root' })
export class ListPinnedMemos extends ReadUseCase<void, Memo[]> {
  private readonly http = inject(HttpClient);
  protected override readonly freshFor = 60_000;

  protected reads() {
    return MEMOS;
  }

  protected execute() {
    return this.http.get<Memo[]>('/api/memos?pinned=true');
  }
}

@Injectable({ providedIn: 'root' })
export class GetMemo extends ReadUseCase<number, Memo> {
  private readonly http = inject(HttpClient);
  protected override readonly keepFor = 60_000;
  protected override readonly transferKey = false;

  protected reads(id: number) {
    return [MEMOS.one(id)];
  }

  protected execute(id: number) {
    return this.http.get<Memo>(`/api/memos/${id}`);
  }
}

@Injectable({ providedIn: 'root' })
export class SaveMemo extends WriteUseCase<Memo, Memo> {
  private readonly http = inject(HttpClient);

  protected changes({ id }: Memo) {
    return MEMOS.one(id);
  }

  protected execute(memo: Memo) {
    return this.http.put<Memo>(`/api/memos/${memo.id}`, memo);
  }
}

/** Holds another write of the same record as a field, and runs it after an `await`. */
@Injectable({ providedIn: 'root' })
export class PinMemo extends WriteUseCase<number, Memo> {
  private readonly get = inject(GetMemo);
  private readonly save = inject(SaveMemo);

  protected changes(id: number) {
    return MEMOS.one(id);
  }

  protected async execute(id: number) {
    const memo = unwrap(await this.get.run(id));
    return unwrap(await this.save.run({ ...memo, pinned: true }));
  }
}

@Injectable({ providedIn: 'root' })
export class DeleteMemo extends WriteUseCase<number, unknown> {
  private readonly http = inject(HttpClient);

  protected changes(id: number) {
    return MEMOS.deleted(id);
  }

  protected execute(id: number) {
    return this.http.delete(`/api/memos/${id}`);
  }
}
