let depths = new Float32Array(0);

/**
 * Paints triangles through a depth buffer, in bands of colour with a line at each level.
 * `points` holds [pixel x, pixel y, depth] for each node; `light` gives a triangle's brightness from its three nodes.
 */
export function paint(context, field, points, scale, light) {
  const { width, height } = context.canvas, image = context.getImageData(0, 0, width, height), { triangles, values } = field;
  if (depths.length < width * height) {
    depths = new Float32Array(width * height);
  }
  const target = {
    width,
    height,
    pixels: new Uint32Array(image.data.buffer),
    nearest: depths.fill(Infinity),
    colours: Int32Array.from(scale.colours.flat()),
  };
  const levels = Float64Array.from(values, value => value === null ? NaN : (value - scale.low) / scale.step);
  for (let first = 0; first < triangles.length; first += 3) {
    const a = triangles[first], b = triangles[first + 1], c = triangles[first + 2];
    triangle(target, points[a], points[b], points[c], levels[a], levels[b] - levels[a], levels[c] - levels[a], Math.min(1, light(a, b, c)));
  }
  context.putImageData(image, 0, 0);
}

// A weight that is `weight` at a row's start and grows by `slope` a pixel is positive after, or before, this offset.
const after = (weight, slope) => slope > 0 ? -(weight + 1e-7) / slope : -1e9;
const before = (weight, slope) => slope < 0 ? -(weight + 1e-7) / slope : 1e9;

function triangle({ width, height, pixels, nearest, colours }, [ax, ay, az], [bx, by, bz], [cx, cy, cz], base, toB, toC, brightness) {
  const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay), top = colours.length / 3 - 1;
  if (!area || Number.isNaN(toB + toC)) {
    return;
  }
  // The gradients of the barycentric weights of b and c, and of the level and the depth along a row.
  const bX = (cy - ay) / area, bY = (ax - cx) / area, cX = (ay - by) / area, cY = (bx - ax) / area;
  const levelX = toB * bX + toC * cX, depthX = (bz - az) * bX + (cz - az) * cX, slope = Math.hypot(levelX, toB * bY + toC * cY);
  const lineWidth = Math.abs(toB) + Math.abs(toC) > 1e-3 && slope < 0.4 ? slope : 0, lastRow = Math.min(height - 1, Math.max(ay, by, cy));
  for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy))) | 0; y <= lastRow; y++) {
    const wb = (y - ay) * bY - ax * bX, wc = (y - ay) * cY - ax * cX, wa = 1 - wb - wc;
    const left = Math.ceil(Math.max(0, after(wa, -bX - cX), after(wb, bX), after(wc, cX)));
    const right = Math.min(width - 1, before(wa, -bX - cX), before(wb, bX), before(wc, cX));
    const rowLevel = base + wb * toB + wc * toC + 1e-9, rowDepth = az + wb * (bz - az) + wc * (cz - az);
    for (let x = Math.min(width, left) | 0; x <= right; x++) {
      const pixel = y * width + x, depth = rowDepth + x * depthX;
      if (depth < nearest[pixel]) {
        const level = rowLevel + x * levelX, band = level | 0, colour = 3 * (band < 0 ? 0 : band > top ? top : band);
        const distance = 0.5 - Math.abs(Math.abs(level - band) - 0.5);
        const shade = distance < lineWidth ? brightness * (0.7 + 0.3 * distance / lineWidth) : brightness;
        nearest[pixel] = depth;
        pixels[pixel] = 255 << 24 | colours[colour + 2] * shade << 16 | colours[colour + 1] * shade << 8 | colours[colour] * shade;
      }
    }
  }
}
