version: 1
name: shipment
api: /api
route: 'customers/:customerId/shipments'
guard: none
ui: plain
forms: reactive
numberedPages: true
pageSize: 5
sampleData: false
skipTests: true
fields:
  - title:string
  - state:enum(packed|sent)
  - { name: customerId, type: ref, feature: customer, fromRoute: true }
  - { name: depot, pathOnly: true }
  - { name: productId, type: ref, feature: product, readFrom: [product, id], sendAs: object }
  - { name: bookId, type: ref, feature: book, optional: true, readAs: link, sendAs: link }
  - { name: weight, format: decimal, optional: true, blank: true }
  - { name: leaves, type: datetime, timeZone: utc }
  - { name: revision, type: integer, readOnly: true, hidden: true }
endpoints:
  getList:
    path: '/customers/{customerId}/shipments'
    envelope: results
    paging: { style: page, param: page, sizeParam: size, totalHeader: X-Total, nextLink: next }
    search: q
    sort:
      param: by
      fields: [title, leaves]
      ascending: 'by_{field}'
      descending: 'by_{field}'
      directionParam: way
      directions: [up, down]
    filters: { state: status }
    ids: { param: ids, separator: ',' }
  get: { path: '/shipments/{id}' }
  create: { path: '/depots/{depot}/shipments' }
  update: { path: '/shipments/{id}' }
  delete: { path: '/shipments/{id}' }
