// Real servers from the path, each on a free loopback port, with its data in a scratch folder.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import getPort from 'get-port'
import { scratch } from './consumer.js'

const HOST = '127.0.0.1'
/** PostgreSQL refuses to run as root, so root runs every server as `nobody`. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}

const SERVERS = {
  postgresql: {
    program: 'postgres',
    prepare: (dir) => [
      'initdb',
      ['-D', dir, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
    ],
    args: (dir, port) => ['-D', dir, '-h', HOST, '-p', port, '-k', '', '-F'],
    ready: /ready to accept connections/,
    // The default signal would wait for every client to leave.
    signal: 'SIGINT',
    url: (port) => `postgres://postgres@${HOST}:${port}/postgres`,
  },
  'redis-server': {
    program: 'redis-server',
    args: (dir, port) => ['--dir', dir, '--bind', HOST, '--port', port, '--save', ''],
    ready: /Ready to accept connections/,
    url: (port) => `redis://${HOST}:${port}`,
  },
  mongodb: {
    program: 'mongod',
    args: (dir, port) => [
      '--dbpath',
      dir,
      '--bind_ip',
      HOST,
      '--port',
      port,
      '--replSet',
      'one',
      '--nounixsocket',
    ],
    ready: /Waiting for connections/,
    url: (port) => `mongodb://${HOST}:${port}/?directConnection=true`,
  },
  'temporalio-cli': {
    program: 'temporal',
    args: (_dir, port) => [
      ...['server', 'start-dev', '--headless', '--ip', HOST, '--port', port],
      // The server would otherwise ask its maker for the newest version.
      ...['--dynamic-config-value', 'frontend.enableServerVersionCheck=false'],
    ],
    ready: /Server: +\S+:\d+/,
    url: (port) => `${HOST}:${port}`,
  },
}

function expectOnPath(name, program, options) {
  try {
    execFileSync(program, ['--version'], { ...options, stdio: 'ignore' })
  } catch (cause) {
    throw new Error(
      `${program} is not on the path. Install it, as with "micromamba create -p DIR -c conda-forge ${name}", and add DIR/bin to PATH. If you are root, all users must be able to read DIR.`,
      { cause },
    )
  }
}

/** Waits for a line of the server's log. It is a file, since a pipe that nobody reads would fill up. */
async function untilLogged(server, log, line) {
  for (let waited = 0; !line.test(readFileSync(log, 'utf8')); waited += 100) {
    if (server.exitCode !== null || waited > 60_000)
      throw new Error(`${server.spawnfile} did not start:\n${readFileSync(log, 'utf8')}`)
    await sleep(100)
  }
}

/** Gives `use` the URL of a new server, and stops the server however that ends. */
export async function withServer(name, use) {
  const { program, prepare, args, ready, signal, url } = SERVERS[name]
  const dir = mkdtempSync(join(tmpdir(), `result-bridge-${name}-`))
  const port = String(await getPort({ host: HOST }))
  const log = join(scratch, `${name}.log`)
  const options = { cwd: dir, env: { ...process.env, LC_ALL: 'C', HOME: dir }, ...USER }
  let server
  const stop = () => server?.kill(signal)
  process.on('exit', stop)
  try {
    if (USER.uid) chownSync(dir, USER.uid, USER.gid)
    expectOnPath(name, program, options)
    if (prepare) execFileSync(...prepare(dir), options)
    const output = openSync(log, 'w')
    server = spawn(program, args(dir, port), { ...options, stdio: ['ignore', output, output] })
    await untilLogged(server, log, ready)
    await use(url(port))
  } finally {
    if (stop()) await once(server, 'exit')
    process.off('exit', stop)
    rmSync(dir, { recursive: true, force: true })
  }
}

// By default a signal ends the process without its exit handlers.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))
