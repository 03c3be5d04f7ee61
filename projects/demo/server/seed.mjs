const shapes = [
  ['vase', 48, 'Narrow at the neck, so that three stems look like a bouquet.'],
  ['mug', 18, 'Holds 350 ml, and has room in the handle for all four fingers.'],
  ['planter', 32, 'With a drainage hole and a rim to lift it by. The plant is not included.'],
  ['teapot', 64, 'Brews four cups, and pours them without a drip.'],
  ['bowl', 24, 'Deep enough for noodles and wide enough for a salad.'],
  ['lamp', 96, 'A weighty base under a linen shade, for a desk or a bedside.'],
  ['jug', 42, 'A litre of water for the table, or of tulips for the windowsill.'],
  ['bottle', 28, 'Keeps oil out of the light and within reach of the stove.'],
];
const glazes = ['cobalt', 'ochre', 'rust', 'teal', 'blush', 'sage', 'plum', 'moss', 'slate'];
const finishes = [
  ['dipped', 'Dipped by hand, with the clay left bare at the foot.'],
  ['striped', 'The stripes are brushed on while the wheel turns.'],
  ['speckled', 'Minerals in the glaze give each piece its own speckles.'],
  ['plain', 'Glazed twice, for an even, satin colour.'],
];

const kilns = [
  { id: 1, name: 'Little kiln', fuel: 'electric' },
  { id: 2, name: 'Yard kiln', fuel: 'gas' },
  { id: 3, name: 'Hill kiln', fuel: 'wood' },
];

/** The shop's data: every shape in every glaze, the same on each call. */
export function seed() {
  const products = Array.from({ length: shapes.length * glazes.length }, (_, index) => {
    const [shape, price, use] = shapes[index % shapes.length];
    const glaze = glazes[index % glazes.length];
    const [finish, look] = finishes[(index + Math.floor(index / shapes.length)) % finishes.length];
    return {
      id: index + 1,
      name: `${finish[0].toUpperCase()}${finish.slice(1)} ${glaze} ${shape}`,
      price: price + (index % 3) * 2,
      shape,
      glaze,
      finish,
      stock: index % 23 === 9 ? 0 : 14 + ((index * 7) % 31),
      weeklySales: 1 + ((index * 3) % 5),
      kilnId: kilns[index % kilns.length].id,
      favourite: false,
      description: `${use} ${look}`,
    };
  });
  const deliveries = [
    { id: 'standard', price: 5, days: 4 },
    { id: 'express', price: 14, days: 1 },
    { id: 'economy', price: 0, days: 9 },
  ];
  return { products, kilns, deliveries, orders: [] };
}
