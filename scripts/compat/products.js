// Runs the packed package beside real products. Each fixture exports `run`, and is type-checked too.
import { Consumer, exec, npm } from './consumer.js'
import { check, node24, tarball, tsc } from './setup.js'

export const NODE = node24()

/** A project with these packages. Their peers, such as React, are left out unless they are listed. */
export const projectWith = (...packages) =>
  new Consumer(tarball, [], (dir) =>
    npm(dir, '--legacy-peer-deps', '--ignore-scripts', tarball, '@types/node@24', ...packages),
  )

/** Runs each fixture in a process of its own. One program checks the types of all. */
export async function checkFixtures(consumer, names, options = {}) {
  for (const name of names) {
    await check(`${name}: runs`, () => {
      consumer.use([name], ['esm'])
      consumer.run(NODE, 'main.js')
    })
  }
  await check(`${names.join(', ')}: types on TypeScript 5.9 and 7`, () => {
    consumer.names = names
    const noEmit = { declaration: false, emitDeclarationOnly: false, noEmit: true }
    const compilerOptions = { target: 'esnext', types: ['node'], ...noEmit, ...options }
    for (const compiler of ['5.9', '7'])
      consumer.typeCheck(tsc(compiler), 'bundler', compilerOptions)
  })
}

export function generatePrismaClient(consumer) {
  // Generating a client needs no engine. With a path for one, Prisma downloads none.
  Object.assign(process.env, { PRISMA_SCHEMA_ENGINE_BINARY: NODE, CHECKPOINT_DISABLE: '1' })
  const generate = ['generate', '--schema', 'hosts/schema.prisma']
  exec(consumer.dir, NODE, 'node_modules/prisma/build/index.js', ...generate)
}
