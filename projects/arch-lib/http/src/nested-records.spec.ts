import { apiMapping } from 'arch-lib/http';
import { firstValueFrom, of } from 'rxjs';

const notes = apiMapping<{ id: number; orderId: number }>({ id: 'id', parents: ['orderId'] });
const underFirst = (reply: object) =>
  firstValueFrom(of(reply).pipe(notes.one({ parent: { orderId: 1 } })));

it.each([{ orderId: 1 }, { orderId: '1' }, {}])('reads a record that says %j', async (parent) => {
  expect(await underFirst({ id: 5, ...parent })).toMatchObject({ id: 5 });
});

it('does not find a record of another parent', async () => {
  await expect(underFirst({ id: 5, orderId: 2 })).rejects.toMatchObject({ kind: 'notFound' });
});
