import { Consumer, npm } from '../consumer.js'
import { check, node, tarball, tsc } from '../setup.js'

const CLIENTS = [
  'graphql@16',
  'next-safe-action@8',
  '@modelcontextprotocol/sdk@1',
  'zsa@0.6',
  'zod@3',
]

await check(`real clients: ${CLIENTS.join(', ')}`, () => {
  // An action runs without Next.js and React, which are its peers.
  const consumer = new Consumer(tarball, ['clients'], (dir) =>
    npm(dir, '--legacy-peer-deps', tarball, ...CLIENTS),
  )
  consumer.run(node, 'main.js')
  for (const compiler of ['5.9', '7']) consumer.typeCheck(tsc(compiler), 'nodenext')
})
