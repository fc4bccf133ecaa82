// The recipes for decorated classes and transactions, and what the docs say of a view, on NestJS.
import { writeFileSync } from 'node:fs'
import { blockUnder } from '../docs.js'
import { checkFixtures, projectWith } from '../products.js'

const consumer = projectWith(
  ...['neverthrow@8', 'effect@4', 'rxjs@7', 'reflect-metadata'],
  ...['@nestjs/common@12', '@nestjs/core@12', '@nestjs/event-emitter', '@nestjs/schedule'],
  ...['nestjs-cls@6', '@nestjs-cls/transactional@3', '@electric-sql/pglite@0.6'],
)
const compilerOptions = { experimentalDecorators: true }
writeFileSync(consumer.path('tsconfig.json'), JSON.stringify({ compilerOptions }))
writeFileSync(consumer.path('nest/bookings.docs.ts'), blockUnder('guides/frameworks', 'NestJS'))

await checkFixtures(consumer, ['nest', 'nest/transactional'], compilerOptions)
