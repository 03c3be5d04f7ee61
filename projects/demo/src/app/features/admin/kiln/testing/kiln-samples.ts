import { Kiln, KilnDraft } from '../domain/kiln';

export const firstKiln: Kiln = {
  id: 101,
  name: 'First name',
  fuel: 'electric',
};

export const secondKiln: Kiln = {
  id: 102,
  name: 'Second name',
  fuel: 'gas',
};

export const kilnDraft: KilnDraft = {
  name: 'New name',
  fuel: 'wood',
};
