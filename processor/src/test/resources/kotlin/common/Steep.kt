package app

/** The generated file has this one's name, and a top-level function too. */
@app.motion.Curve(1.0, 0.0, 0.0, 1.0, name = "Steep") internal val steep = Steep()
