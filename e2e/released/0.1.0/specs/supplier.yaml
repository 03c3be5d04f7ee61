version: 1
name: supplier
idName: code
idType: string
api: /api/v2
route: partners/suppliers
methods: [get, getList, create, update, delete, watch, watchList]
fields:
  - name:string
  - { name: code, onCreate: required, onUpdate: omitted, pattern: '^[A-Z]{3}-\d+$', example: ABC-1 }
  - { name: email, format: email, label: E-mail address, minLength: 5, maxLength: 80 }
  - { name: site, format: url, optional: true, onCreate: omitted, onUpdate: nullable }
  - { name: token, format: uuid, onCreate: optional, onUpdate: required }
  - { name: secret, format: password, writeOnly: true, onUpdate: optional }
  - { name: notes, type: text, optional: true, detailOnly: true, onCreate: nullable }
  - { name: rating, type: integer, minimum: 1, maximum: 5, default: 3 }
  - { name: discount, type: number, nullable: true, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  - { name: active, type: boolean, default: true }
  - { name: since, type: date }
  - { name: changed-at, type: datetime, readOnly: true }
  - { name: tier, type: enum, values: [gold, silver] }
  - { name: tags, type: string, list: true, minItems: 0, maxItems: 5 }
  - { name: address, type: json, shape: Address }
  - { name: stock, type: json, shape: 'Record<string, number[]> | null', optional: true }
shapes:
  Address:
    - { name: street, type: string, label: Street and number, minLength: 2, maxLength: 60 }
    - { name: zip-code, optional: true, pattern: '^\d{5}$', example: '12345' }
    - { name: directions, type: text, nullable: true }
    - { name: floor, type: integer, minimum: 0, maximum: 99, default: 0 }
    - { name: latitude, type: number, exclusiveMinimum: -90, exclusiveMaximum: 90 }
    - { name: staffed, type: boolean }
    - { name: opened, type: date, optional: true }
    - { name: checked, type: datetime, readOnly: true }
    - { name: gate, type: enum, values: [1, 2] }
    - { name: contacts, format: email, list: true, minItems: 1, maxItems: 3 }
    - { name: map, format: url, optional: true }
    - { name: key, format: uuid, optional: true }
    - { name: door-code, format: password, writeOnly: true, optional: true }
    - { name: earlier, type: json, shape: Address, optional: true }
endpoints:
  getList:
    path: /suppliers
    query: { active: true, expand: [address, stock] }
    envelope: data
    paging: { style: cursor, param: after, sizeParam: limit, size: 10, nextCursor: [meta, next] }
  get: { path: '/suppliers/{id}', query: { expand: address }, envelope: [data, supplier] }
  create:
    path: /suppliers
    query: { notify: false }
    verb: POST
    contentType: application/vnd.api+json
    requestEnvelope: data
    envelope: data
    reply: entity
  update:
    path: '/suppliers/{id}'
    query: { revision: 2 }
    verb: PATCH
    contentType: application/merge-patch+json
    requestEnvelope: [data, attributes]
    envelope: data
    reply: entity
  delete: { path: '/suppliers/{id}', query: { hard: true } }
