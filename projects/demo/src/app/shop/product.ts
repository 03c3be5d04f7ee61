export const shapes = [
  'vase',
  'mug',
  'planter',
  'teapot',
  'bowl',
  'lamp',
  'jug',
  'bottle',
] as const;

export type Shape = (typeof shapes)[number];
export type Glaze =
  'cobalt' | 'ochre' | 'rust' | 'teal' | 'blush' | 'sage' | 'plum' | 'moss' | 'slate';
export type Finish = 'plain' | 'dipped' | 'striped' | 'speckled';

export interface Product {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly price: number;
  readonly shape: Shape;
  readonly glaze: Glaze;
  readonly finish: Finish;
  readonly stock: number;
  readonly weeklySales: number;
  readonly favourite: boolean;
}

export interface ProductFilter {
  readonly text: string;
  readonly shape?: Shape;
}
