# src/app/features/admin/product is generated from this file: npm run demo:admin
version: 1
name: admin/product
api: /api/products
idType: number
parent: admin
route: products
fields:
  - { name: name, maxLength: 60 }
  - { name: price, type: number, minimum: 0 }
  - { name: stock, type: integer, minimum: 0 }
  - { name: weeklySales, type: integer, minimum: 0, maximum: 100 }
  - { name: shape, type: enum, values: [vase, mug, planter, teapot, bowl, lamp, jug, bottle] }
  - { name: glaze, type: enum, values: [cobalt, ochre, rust, teal, blush, sage, plum, moss, slate] }
  - { name: finish, type: enum, values: [plain, dipped, striped, speckled] }
  - kilnId?:ref(admin/kiln)
  - { name: favourite, type: boolean }
  - { name: description, type: text }
