package cultivar.colour;

/** A colour in Björn Ottosson's OKLab space, where equal steps look about equal. Lightness runs from 0 to 1. */
public record Oklab(double lightness, double a, double b) {
    /** From {@code 0xRRGGBB}. */
    public static Oklab of(int colour) {
        double red = Srgb.linear(Srgb.red(colour));
        double green = Srgb.linear(Srgb.green(colour));
        double blue = Srgb.linear(Srgb.blue(colour));
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    /** Red, green and blue in linear light, each clipped to the range 0 to 1. */
    public double[] toLinear() {
        double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
        double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
        double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
        return new double[] {
            clip(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
            clip(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
            clip(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s)
        };
    }

    /** As {@code 0xRRGGBB}. */
    public int toRgb() {
        double[] light = toLinear();
        return Srgb.pack(level(light[0]), level(light[1]), level(light[2]));
    }

    /** The colour that lies {@code share} of the way from this one to {@code other}. */
    public Oklab towards(Oklab other, double share) {
        return new Oklab(
                lightness + share * (other.lightness - lightness),
                a + share * (other.a - a),
                b + share * (other.b - b));
    }

    /** The same lightness and chroma, with the hue turned. */
    public Oklab turned(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Oklab(lightness, a * cos - b * sin, a * sin + b * cos);
    }

    private static int level(double light) {
        return (int) Math.round(255 * Srgb.encode(light));
    }

    private static double cube(double value) {
        return value * value * value;
    }

    private static double clip(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
