private const val TWIN = "ease-in"
