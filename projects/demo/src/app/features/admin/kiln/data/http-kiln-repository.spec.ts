import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstKiln, kilnDraft, secondKiln } from '../testing/kiln-samples';
import { HttpKilnRepository } from './http-kiln-repository';
import { KILN_API_URL } from './kiln-api-url';

describe('HttpKilnRepository', () => {
  let repository: HttpKilnRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: KILN_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpKilnRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => {
    // First, because a hook that fails keeps the runner from the one that would do this.
    TestBed.resetTestingModule();
    server.verify();
  });

  it('gets one kiln', async () => {
    const result = firstValueFrom(repository.get(7));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/7');
    call.flush(firstKiln);

    expect(await result).toEqual(firstKiln);
  });

  it('gets all kilns', async () => {
    const result = firstValueFrom(repository.getList());

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    call.flush([firstKiln, secondKiln]);

    expect(await result).toEqual([firstKiln, secondKiln]);
  });

  it('sends a new kiln', async () => {
    const result = firstValueFrom(repository.create(kilnDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(call.request.serializeBody() as string)).toEqual(kilnDraft);
    call.flush(firstKiln);

    expect(await result).toEqual(firstKiln);
  });

  it('sends the kiln back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstKiln, kilnDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(call.request.serializeBody() as string)).toEqual({
      ...firstKiln,
      ...kilnDraft,
    });
    call.flush(firstKiln);

    expect(await result).toEqual(firstKiln);
  });

  it('deletes one kiln', async () => {
    const result = firstValueFrom(repository.delete(7));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/7');
    call.flush('');

    await result;
  });
});
