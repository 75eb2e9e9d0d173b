@file:JvmName("Odd")

package `in`.native

import app.motion.Curve as Ease
import kotlin.jvm.JvmName

/** These hide what generated code would name. */
internal class Int

internal class Enum

internal fun sqrt(x: Double) = x

internal fun repeat(times: kotlin.Int, animation: () -> Unit) = List(times) { animation }

@RequiresOptIn internal annotation class Trial

@Trial internal fun interface Tried { fun at(x: Float): Float }

internal fun interface Keywords { fun `in`(`as`: Double): Double }

internal fun interface Mapper<T> { fun at(t: T): T }

internal fun interface Tagged<T> { fun evaluate(t: Float): Float }

private typealias Listed<T> = Tagged<List<T?>>

@Deprecated("old") internal interface Old { @Deprecated("old") fun at(x: Float): Float }

internal abstract class Busy(val size: Long = 0) {
  val CSS = "inherited"

  protected abstract fun apply(a: Float): Float

  fun evaluate(any: Any) = any

  fun at(x: Float) = apply(x)

  companion object {
    fun sqrt(x: Double) = x
  }
}

internal object `Odd owner` {
  @Ease(css = "ease", name = "object") val `a b`: Keywords = `object`()
}

@Ease(css = "ease") internal val mapped: Mapper<Double> = Odd_Mapped()
@Ease(css = "ease") private val aliased: Listed<() -> Unit> = Odd_Aliased()
@Ease(css = "ease", with = [Ease.Extra.BULK]) internal val busy: Busy = Odd_Busy()
@Ease(css = "ease") @Trial internal val tried: Tried = Odd_Tried()
@Ease(css = "ease") @Suppress("DEPRECATION") internal val old: Old = Odd_Old()
@Ease(css = "ease") internal val größe = Odd_Größe()
@Ease(css = "ease", with = [Ease.Extra.SLOPE]) internal val sloped = Odd_Sloped()

/** y is the root itself, so the kernel's last local is its result. */
@Ease(0.0, 1.0 / 3, 0.0, 2.0 / 3) internal val root = Odd_Root()

private enum class Hidden { @Ease(css = "ease", name = "x") A, @Ease(css = "linear", name = "constant") B }

internal fun untidy(): List<Number> {
  check(busy.toString() == Odd_Busy.CSS)
  return listOf(`Odd owner`.`a b`.`in`(0.3), mapped.at(0.3), aliased.evaluate(0.3f), busy.at(0.3f), Hidden_Easings.evaluate(Hidden.A, 0.3), Odd_Sloped.slope(0.3))
}
