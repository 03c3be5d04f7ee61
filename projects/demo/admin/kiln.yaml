# src/app/features/admin/kiln is generated from this file: npm run demo:admin
version: 1
name: admin/kiln
api: /api/kilns
idType: number
parent: admin
route: kilns
fields:
  - { name: name, maxLength: 60 }
  - { name: fuel, type: enum, values: [electric, gas, wood] }
