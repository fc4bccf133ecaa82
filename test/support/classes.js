// Result classes as applications write them.
class Holder {
  value
  constructor(value) {
    this.value = value
  }
}

export class Left extends Holder {
  isLeft() {
    return true
  }
  isRight() {
    return false
  }
}

export class Right extends Holder {
  isLeft() {
    return false
  }
  isRight() {
    return true
  }
}

export class Ok extends Holder {
  isOk() {
    return true
  }
}

export class Err extends Holder {
  isOk() {
    return false
  }
}

/** Each getter throws on the other side. */
export class Outcome {
  #payload
  constructor(isSuccess, payload) {
    this.isSuccess = isSuccess
    this.#payload = payload
  }
  getValue() {
    if (!this.isSuccess) throw new Error('A failure has no value')
    return this.#payload
  }
  getError() {
    if (this.isSuccess) throw new Error('A success has no error')
    return this.#payload
  }
}

/** One class for both sides, with some of neverthrow's names. */
export class LookAlike extends Holder {
  constructor(succeeded, value) {
    super(value)
    this.succeeded = succeeded
  }
  isOk() {
    return this.succeeded
  }
  _unsafeUnwrap() {
    return this.value
  }
}
