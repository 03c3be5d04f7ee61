import { Injectable, signal } from '@angular/core';

/** Knows which fields have an `<arch-conflict>`, so that `<arch-problems>` can show the others. */
@Injectable({ providedIn: 'root' })
export class ConflictPlaces {
  private readonly places = signal<readonly { submission: object; field: string }[]>([]);

  /** Until the returned function is called. */
  add(submission: object, field: string): () => void {
    const place = { submission, field };
    this.places.update((all) => [...all, place]);
    return () => this.places.update((all) => all.filter((other) => other !== place));
  }

  has(submission: object, field: string): boolean {
    return this.places().some((place) => place.submission === submission && place.field === field);
  }
}
