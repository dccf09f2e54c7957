/** A fact about a transaction as a whole, such as its time or its cause. Unlike an effect, it is never mapped. */
export class Annotation<T> {
  /** Keeps other objects with a `type` and a `value` from passing for annotations. */
  declare private _isAnnotation: true;

  /** @internal */
  constructor(
    /** The kind of annotation. */
    readonly type: AnnotationType<T>,
    /** What the annotation says. */
    readonly value: T,
  ) {}

  /** Makes a new kind of annotation. */
  static define<T>(): AnnotationType<T> {
    return new AnnotationType();
  }
}

/** A kind of annotation, made by `Annotation.define`. */
export class AnnotationType<T> {
  /** An annotation of this kind. */
  of(value: T): Annotation<T> {
    return new Annotation(this, value);
  }
}
