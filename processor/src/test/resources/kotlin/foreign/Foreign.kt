import dev.autoease.Easing
import java.util.function.DoubleUnaryOperator as Op
fun interface Keyword { fun float(t: Float): Float }
fun interface Spaced { fun `ease it`(t: Float): Float }
interface Renamed { @Suppress("INAPPLICABLE_JVM_NAME") @JvmName("ease-it") fun at(t: Float): Float }
fun interface `Spaced type` { fun at(t: Float): Float }
fun interface record { fun at(t: Float): Float }
fun interface Tagged<T> { fun at(t: Float): Float }
fun interface Suspending { suspend fun at(t: Float): Float }
fun interface Receiving { fun String.at(t: Float): Float }
interface Contextual { context(_: String) fun at(t: Float): Float }
@JvmInline value class Progress(val value: Float)
fun interface Valued { fun at(t: Progress): Progress }
fun interface ValuedResult { fun at(t: Float): Progress }
abstract class ValuedConstructor(val start: Progress = Progress(0f)) { abstract fun at(t: Float): Float }
fun interface Lambda : (Float) -> Float
fun interface RestatedLambda : (Float) -> Float { override fun invoke(p1: Float): Float }
abstract class Invokable : (Float) -> Float { abstract fun at(t: Float): Float; override fun invoke(p1: Float) = at(p1) }
fun interface Mapper<T> { fun at(t: T): T }
fun interface Inheriting : Mapper<Float>
fun interface Overriding : Mapper<Float> { override fun at(t: Float): Float }
fun interface Wide { fun at(t: Float): Any }
fun interface Narrowed : Wide { override fun at(t: Float): Float }
fun interface Boxed : java.util.function.UnaryOperator<Double> { override fun apply(t: Double): Double }
fun interface Nullable { fun at(t: Float?): Float }
interface Synthetic { @JvmSynthetic fun at(t: Float): Float }
interface Gone { @Deprecated("", level = DeprecationLevel.HIDDEN) fun at(t: Float): Float }
object Foreign {
  @Easing(css = "ease") val a: Keyword? = null // Java cannot write the name "float" of its function
  @Easing(css = "ease") val b: Spaced? = null // Java cannot write the name "ease it"
  @Easing(css = "ease") val c: Renamed? = null // Java cannot write the name "ease-it"
  @Easing(css = "ease") val d: `Spaced type`? = null // Java cannot write the name "Spaced type"
  @Easing(css = "ease") val e: record? = null // Java cannot write the name "record"
  @Easing(css = "ease") val f: Tagged<`Spaced type`>? = null // Java cannot write the name "Spaced type"
  @Easing(css = "ease") val g: Suspending? = null // at is a suspend function
  @Easing(css = "ease") val h: Receiving? = null // at has a receiver
  @Easing(css = "ease") val i: Contextual? = null // at has context parameters
  @Easing(css = "ease") val j: Valued? = null // uses the value class Progress
  @Easing(css = "ease") val k: ValuedResult? = null // uses the value class Progress
  @Easing(css = "ease") val l: ValuedConstructor? = null // no accessible constructor
  @Easing(css = "ease") val m: Lambda? = null // it extends a function type
  @Easing(css = "ease") val n: RestatedLambda? = null // it extends a function type
  @Easing(css = "ease") val o: Invokable? = null // invoke overrides the generic
  @Easing(css = "ease") val p: Mapper<Float>? = null // at is (T) -> T
  @Easing(css = "ease") val q: Inheriting? = null // generic
  @Easing(css = "ease") val r: Overriding? = null // at overrides the generic or boxed Mapper.at
  @Easing(css = "ease") val s: Narrowed? = null // at overrides the generic or boxed Wide.at
  @Easing(css = "ease") val t: Boxed? = null // apply overrides the generic
  @Easing(css = "ease") val u: Nullable? = null // at is (Float?) -> Float
  @Easing(css = "ease") val v: Synthetic? = null // hidden from Java
  @Easing(css = "ease") val w: Gone? = null // hidden from Java
  @Easing(css = "ease") val x: b.native.Curve? = null // Java cannot write the name "b.native.Curve"
}
object `My motion` { @Easing(css = "ease") val a: Op? = null } // cannot name a class
enum class `My kind` { @Easing(css = "ease", name = "Named") A } // Rename the enum
enum class `My sort` { @Easing(css = "ease") A } // cannot name a class
interface Twice { companion object { @Easing const val A = "eas" } } // Did you mean ease?
