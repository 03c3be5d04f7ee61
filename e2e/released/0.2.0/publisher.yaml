type: object
required: [name]
properties:
  name: { type: string }
  imprints: { type: array, items: { $ref: './publisher.yaml' } }
