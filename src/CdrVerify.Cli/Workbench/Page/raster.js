/**
 * Paints triangles through a depth buffer, in bands of colour with a line at each level.
 * `points` holds [pixel x, pixel y, depth] for each node; `light` gives a triangle's brightness from its three nodes.
 */
export function paint(context, field, points, scale, light) {
  const { width, height } = context.canvas, image = context.getImageData(0, 0, width, height), pixels = image.data;
  const nearest = new Float32Array(width * height).fill(Infinity), { triangles, values } = field, top = scale.colours.length - 1;
  for (let first = 0; first < triangles.length; first += 3) {
    const a = triangles[first], b = triangles[first + 1], c = triangles[first + 2];
    const [ax, ay, az] = points[a], [bx, by, bz] = points[b], [cx, cy, cz] = points[c];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (!area || values[a] === null || values[b] === null || values[c] === null) {
      continue;
    }
    // The gradients of the barycentric weights of b and c, and of the level.
    const bX = (cy - ay) / area, bY = (ax - cx) / area, cX = (ay - by) / area, cY = (bx - ax) / area;
    const base = (values[a] - scale.low) / scale.step, toB = (values[b] - values[a]) / scale.step, toC = (values[c] - values[a]) / scale.step;
    const slope = Math.hypot(toB * bX + toC * cX, toB * bY + toC * cY), lineWidth = Math.abs(toB) + Math.abs(toC) > 1e-6 && slope < 0.4 ? slope : 0;
    const brightness = light(a, b, c);
    const left = Math.max(0, Math.ceil(Math.min(ax, bx, cx))), right = Math.min(width - 1, Math.max(ax, bx, cx));
    const lowest = Math.min(height - 1, Math.max(ay, by, cy));
    for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy))); y <= lowest; y++) {
      for (let x = left; x <= right; x++) {
        const wb = (x - ax) * bX + (y - ay) * bY, wc = (x - ax) * cX + (y - ay) * cY, pixel = y * width + x;
        const depth = az + wb * (bz - az) + wc * (cz - az);
        if (wb < -1e-9 || wc < -1e-9 || wb + wc > 1 + 1e-9 || depth >= nearest[pixel]) {
          continue;
        }
        const level = base + wb * toB + wc * toC + 1e-9, colour = scale.colours[Math.max(0, Math.min(top, Math.floor(level)))];
        const distance = Math.abs(level - Math.round(level)), shade = brightness * (distance < lineWidth ? 0.7 + 0.3 * distance / lineWidth : 1);
        nearest[pixel] = depth;
        pixels[4 * pixel] = colour[0] * shade;
        pixels[4 * pixel + 1] = colour[1] * shade;
        pixels[4 * pixel + 2] = colour[2] * shade;
        pixels[4 * pixel + 3] = 255;
      }
    }
  }
  context.putImageData(image, 0, 0);
}
