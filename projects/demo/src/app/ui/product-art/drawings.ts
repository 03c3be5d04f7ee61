import type { Finish, Glaze, Shape } from '../../shop/product';

/** SVG paths in a square of 200, standing on y = 164. */
interface Drawing {
  readonly body: string;
  readonly handle?: string;
  readonly leaves?: string;
  readonly shade?: string;
}

export const drawings: Record<Shape, Drawing> = {
  vase: {
    body: 'M82 56h36c-8 14-8 24 2 36 12 14 18 24 18 38 0 16-8 26-18 34H80c-10-8-18-18-18-34 0-14 6-24 18-38 10-12 10-22 2-36z',
  },
  mug: {
    body: 'M60 88h68v62a14 14 0 0 1-14 14H74a14 14 0 0 1-14-14z',
    handle: 'M126 103h8a18 18 0 0 1 0 36h-8',
  },
  planter: {
    body: 'M62 106h76v14h-5l-7 44H74l-7-44h-5z',
    leaves:
      'M100 108c-14-22-12-46 0-64 12 18 14 42 0 64zM96 108C76 102 62 86 60 66c20 4 34 20 36 42zM104 108c2-22 16-38 36-42-2 20-16 36-36 42z',
  },
  teapot: {
    body: 'M78 100h44c14 8 22 20 22 34 0 12-6 23-16 30H72c-10-7-16-18-16-30 0-14 8-26 22-34zM80 98c2-7 10-10 16-11a6 6 0 1 1 8 0c6 1 14 4 16 11z',
    handle: 'M136 116c32-12 34 32 3 30M62 142c-16-4-12-26-24-32',
  },
  bowl: { body: 'M42 108h116c0 25-16 43-36 49v7H78v-7c-20-6-36-24-36-49z' },
  lamp: {
    body: 'M94 98h12v10c14 4 22 14 22 28 0 12-6 22-14 28H86c-8-6-14-16-14-28 0-14 8-24 22-28z',
    shade: 'M78 48h44l18 52H60z',
  },
  jug: {
    body: 'M62 62h58c-4 14-3 24 4 40 10 22 12 46 2 62H72c-10-16-8-40 2-62 6-14 2-26-12-40z',
    handle: 'M116 80h10c26 0 28 42 3 50',
  },
  bottle: {
    body: 'M91 48h18v30c0 12 19 16 19 36v42a8 8 0 0 1-8 8H80a8 8 0 0 1-8-8v-42c0-20 19-24 19-36z',
  },
};

/** Steps that share no factor with the area's sides, so that the dots look scattered. */
const speckles = Array.from(
  { length: 110 },
  (_, dot) => `M${44 + ((dot * dot * 7 + dot * 31) % 113)} ${50 + ((dot * 47) % 111)}h.1`,
);

export const decorations: Record<Finish, string> = {
  plain: '',
  dipped: 'M30 136c40 12 90-10 140 2v30H30z',
  striped: 'M30 122h140M30 132h140M30 142h140',
  speckled: speckles.join(''),
};

export const colours: Record<Glaze, string> = {
  cobalt: '#3b62c4',
  ochre: '#dba032',
  rust: '#c45d3a',
  teal: '#2c8f8f',
  blush: '#e0928c',
  sage: '#82a585',
  plum: '#8b5286',
  moss: '#6c853d',
  slate: '#66758a',
};
