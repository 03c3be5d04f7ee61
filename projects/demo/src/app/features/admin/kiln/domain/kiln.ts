export const KILN_FUELS = ['electric', 'gas', 'wood'] as const;
export type KilnFuel = (typeof KILN_FUELS)[number];

export interface Kiln {
  readonly id: number;
  readonly name: string;
  readonly fuel: KilnFuel;
}

export type KilnDraft = Omit<Kiln, 'id'>;
