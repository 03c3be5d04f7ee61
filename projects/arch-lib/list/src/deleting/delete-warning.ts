import { ErrorHandler, inject } from '@angular/core';
import { AppStatus } from 'arch-lib';
import { firstValueFrom, type Observable, ReplaySubject } from 'rxjs';
import { listTexts } from '../list-texts';
import { countFormat } from '../related/row-count';
import { countReferring } from './count-referring';
import type { Referrer, ReferringField } from './provide-referrers';
import type { Referrers } from './referrers';

/** How long the user waits for the question, at most. */
const PATIENCE = 3000;

/** Says what refers to a record of one feature. Make it in an injection context. */
export class DeleteWarning {
  private readonly texts = listTexts();
  private readonly format = countFormat();
  private readonly status = inject(AppStatus);
  private readonly errorHandler = inject(ErrorHandler);

  constructor(
    private readonly feature: string,
    private readonly referrers: Referrers,
  ) {}

  async about(id: unknown, warning: string): Promise<string> {
    const endLoading = this.status.beginLoading();
    const deadline = new ReplaySubject<undefined>(1);
    const timer = setTimeout(() => deadline.next(undefined), PATIENCE);
    try {
      const asked = this.referrers.direct.map((each) => this.ofFeature(each, id, deadline));
      const sentences = [...new Set((await Promise.all(asked)).flat())].filter(Boolean);
      if (sentences.length) sentences.push(this.texts().mayCascade);
      return [...sentences, warning].join(' ').trim();
    } finally {
      clearTimeout(timer);
      endLoading();
    }
  }

  private async ofFeature(
    referrer: Referrer,
    id: unknown,
    deadline: Observable<undefined>,
  ): Promise<string[]> {
    const records = await Promise.race([this.referrers.load(referrer), firstValueFrom(deadline)]);
    if (!records) return [this.texts().referringUnchecked(undefined)];
    const fields = records.fields.filter(({ to }) => to === this.feature);
    return Promise.all(fields.map((field) => this.ofField(field, id, deadline)));
  }

  private async ofField(
    field: ReferringField<unknown>,
    id: unknown,
    deadline: Observable<undefined>,
  ): Promise<string> {
    const counted = await countReferring(field, id, deadline).catch((bug: unknown) =>
      this.errorHandler.handleError(bug),
    );
    const { referring, referringAtLeast, mayRefer, referringUnchecked } = this.texts();
    if (!counted) return referringUnchecked(field.many);
    const { count, isExact } = counted;
    if (!count) return isExact ? '' : mayRefer(field.many);
    const say = isExact ? referring : referringAtLeast;
    return say(this.format(count), count === 1 ? field.one : field.many, count === 1);
  }
}
