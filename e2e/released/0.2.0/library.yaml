openapi: 3.0.3
info: { title: Library, version: '1' }
servers:
  - url: https://{host}/api/{version}
    variables:
      host: { default: library.example }
      version: { default: v2 }
paths:
  /books:
    get:
      operationId: listBooks
      parameters:
        - { name: offset, in: query, required: true, schema: { type: integer, minimum: 0 } }
        - { name: limit, in: query, required: true, schema: { type: integer, maximum: 10 } }
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [results, total]
                properties:
                  results: { type: array, items: { $ref: '#/components/schemas/Book' } }
                  total: { type: integer }
    post:
      operationId: addBook
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewBook' }
      responses:
        '201': { description: Added. }
  /books/{book_id}:
    parameters:
      - { name: book_id, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getBook
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: { $ref: '#/components/schemas/Book' }
    patch:
      operationId: changeBook
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/BookChanges' }
      responses:
        '204': { description: Changed. }
    delete:
      operationId: removeBook
      responses:
        '204': { description: Removed. }
  /books/{book_id}/loans:
    post:
      operationId: lendBook
      parameters:
        - { name: book_id, in: path, required: true, schema: { type: integer } }
      responses:
        '201': { description: Lent. }
  /members:
    post:
      operationId: createMember
      requestBody: { $ref: '#/components/requestBodies/Member' }
      responses:
        '200': { $ref: '#/components/responses/Member' }
    put:
      operationId: updateMember
      requestBody: { $ref: '#/components/requestBodies/Member' }
      responses:
        '200': { $ref: '#/components/responses/Member' }
  /members/{handle}:
    get:
      operationId: getMember
      parameters:
        - { name: handle, in: path, required: true, schema: { type: string } }
      responses:
        '200': { $ref: '#/components/responses/Member' }
components:
  requestBodies:
    Member:
      required: true
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Member' }
  responses:
    Member:
      description: The member.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Member' }
  schemas:
    BookFields:
      type: object
      properties:
        title: { type: string, minLength: 2, maxLength: 80 }
        page-count: { type: integer, minimum: 1, title: '<b>Pages</b> {{ 1 + 1 }}' }
        price: { type: number, nullable: true, minimum: 0.5 }
        binding: { enum: [hardback, paperback] }
        subtitle: { type: string }
        publisher: { $ref: './publisher.yaml' }
        editions: { type: array, items: { type: object, properties: { year: { type: integer } } } }
        shelving: { type: object, additionalProperties: { type: string } }
    NewBook:
      allOf:
        - $ref: '#/components/schemas/BookFields'
        - type: object
          required: [title, isbn, publisher]
          not: { anyOf: [{ required: [id] }, { required: [added] }] }
          properties:
            isbn: { type: string, pattern: '^97[89]-\d{10}$' }
    BookChanges:
      allOf:
        - $ref: '#/components/schemas/BookFields'
        - type: object
          not: { anyOf: [{ required: [id] }, { required: [added] }, { required: [isbn] }] }
    Book:
      allOf:
        - $ref: '#/components/schemas/BookFields'
        - type: object
          required: [id, title, isbn, publisher, added]
          properties:
            id: { type: integer, readOnly: true }
            isbn: { type: string }
            added: { type: string, format: date-time, readOnly: true }
    Member:
      type: object
      additionalProperties: false
      required: [handle, email]
      properties:
        handle: { type: string }
        email: { type: string, format: email }
        born: { type: string, format: date }
        pin: { type: string, format: password, writeOnly: true, pattern: '^\d{4}$' }
