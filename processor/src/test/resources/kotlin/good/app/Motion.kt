package app

import androidx.compose.animation.core.Easing
import dev.autoease.Easing as Curve
import dev.autoease.Easing.*
import java.util.function.DoubleUnaryOperator

fun interface Generic<T> { fun at(x: Double): Double }
typealias Listed<T> = Generic<List<T>>
abstract class Tween(val name: String = "") : java.io.Serializable { abstract fun at(x: Float): Float; open fun other() = 1 }
private const val BASE = "ease"

@Curve(css = "ease") val topLevel: DoubleUnaryOperator = MotionKt_TopLevel()
@Curve private const val SECRET = BASE + "-in"

object Motion {
  @Curve(x1 = 0.4, y1 = 0.0, x2 = 0.2, y2 = 1.0)
  val Standard: Easing = Motion_Standard()
  @Curve(0.34, 1.56, 0.64, 1.0, tolerance = 1e-6, strategy = Strategy.TABLE, outside = Outside.EXTRAPOLATE, with = [Extra.SLOPE, Extra.BULK], require = [Shape.FINITE_SLOPE], name = "Back")
  internal val BACK = Back()
  @Curve(value = [0.25, 0.1, 0.25, 1.0]) val Own: Motion_Own = Motion_Own()
  @Curve(*doubleArrayOf(0.25, 0.1, 0.25, 1.0), with = arrayOf(Extra.INVERSE)) val Spread: Motion_Spread = Motion_Spread()
  @field:Curve(path = "L.5,.2 Q.7,1 1,1") private val Aliased: Listed<Int> = Motion_Aliased()
  @JvmField @Curve(css = "steps(4)") val Frames: Tween = Motion_Frames()
  @Curve const val SHEET = "linear(0, .8, 1)"
  @Curve(css = Motion_Sheet.CSS) val Again: Easing? = Motion_Again()
  @Curve const val CHAIN = Motion_Sheet.CSS
  @Curve(css = "ease") val Self: Generic<Motion_Self> = Motion_Self()
  @Curve(css = "ease") val Copied = Motion_Own()
}
class Sheet { companion object { @Curve(css = "ease") val Open: Easing = Sheet_Open(); @Curve const val TEXT = "ease" } }
interface Theme { companion object Named { @Curve(css = "ease") val Open: Easing = Theme_Named_Open() } }
interface Tokens { companion object { @Curve const val A = "ease" } }
enum class Kind { @Curve(css = "ease-in") ENTER, @Curve(css = "ease-out") EXIT { override fun toString() = "x" }; fun at(x: Float) = Kind_Easings.evaluate(this, x) }

fun main() = println(listOf(Motion.Standard.transform(0.3f), Back.evaluate(0.3), Motion.Frames.at(0.3f), Motion.Again!!.transform(0.25f),
  Kind.EXIT.at(0.3f), topLevel.applyAsDouble(0.3), Sheet.Open.transform(0.3f), Legacy_B().at(0.3f)).joinToString(" "))
