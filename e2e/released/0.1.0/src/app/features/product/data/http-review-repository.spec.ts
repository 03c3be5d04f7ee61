import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstReview, reviewDraft } from '../testing/review-samples';
import { HttpReviewRepository } from './http-review-repository';
import { REVIEW_API_URL } from './review-api-url';

describe('HttpReviewRepository', () => {
  let repository: HttpReviewRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: REVIEW_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpReviewRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one review', async () => {
    const result = firstValueFrom(repository.get('a/b c'));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush(firstReview);

    expect(await result).toEqual(firstReview);
  });

  it('gets a page of reviews', async () => {
    const result = firstValueFrom(repository.getList({ page: 2, filter: undefined }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    expect(call.request.params.get('_page')).toBe('2');
    call.flush([firstReview]);

    expect((await result).items).toEqual([firstReview]);
  });

  it('sends a new review', async () => {
    const result = firstValueFrom(repository.create(reviewDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual(reviewDraft);
    call.flush(firstReview);

    expect(await result).toEqual(firstReview);
  });

  it('sends the review back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstReview, reviewDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual({
      ...firstReview,
      ...reviewDraft,
    });
    call.flush(firstReview);

    expect(await result).toEqual(firstReview);
  });

  it('deletes one review', async () => {
    const result = firstValueFrom(repository.delete('a/b c'));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush('');

    expect(await result).toBeUndefined();
  });
});
