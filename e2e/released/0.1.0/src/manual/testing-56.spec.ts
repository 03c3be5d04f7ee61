import { fakeUseCase, testReducer } from 'arch-lib/testing';
import { SaveProduct } from './products';
import { rename } from './rename';

it('closes once it has saved', async () => {
  const save = fakeUseCase(SaveProduct);
  const tester = testReducer(rename, { providers: [save.provider] });

  await tester.send({ type: 'typed', name: 'Lamp' }, { state: { name: 'Lamp' } });
  await tester.send({ type: 'submitted' }, { state: { isSaving: true } });
  await save.lastCall.resolve({ id: '7', name: 'Lamp' });
  await tester.receive('saved', { state: { isSaving: false }, events: ['close'] });
  await tester.finish();
});
