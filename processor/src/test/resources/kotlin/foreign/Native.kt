package b.native
fun interface Curve { fun at(t: Float): Float }
@dev.autoease.Easing(css = "ease") val fade: Curve? = null // cannot write the package b.native
