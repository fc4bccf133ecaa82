import { expectTypeOf } from 'expect-type'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { ResultAsync } from 'neverthrow'
import { wrap } from 'result-bridge'
import { toTaskEither } from 'result-bridge/fp-ts'
import { toTask } from 'result-bridge/true-myth'
import type { Task } from 'true-myth/task'
import { the, type Oops, type User } from '../support.js'

const find = the<() => ResultAsync<User, Oops>>()

expectTypeOf(toTaskEither(find)).toEqualTypeOf<TaskEither<Oops, User>>()
expectTypeOf(wrap(find, toTaskEither)()).toEqualTypeOf<TaskEither<Oops, User>>()
// @ts-expect-error a function with parameters needs wrap
toTaskEither(the<(id: string) => ResultAsync<User, Oops>>())

expectTypeOf(toTask(find(), () => 'BUG')).toEqualTypeOf<Task<User, Oops | 'BUG'>>()
// @ts-expect-error a Task has no place for a rejection
toTask(find())
