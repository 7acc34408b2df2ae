/** What one program does. Each is compiled on first use, so that no frame pays for what it omits. */
export interface Features {
  readonly lighting: 'none' | 'faces' | 'normals';
  readonly colors: boolean;
  readonly points: boolean;
  /** The outside view: dim what the camera clips, and fade what runs off to infinity. */
  readonly outside: boolean;
}

const VERTEX = /* glsl */ `
uniform mat4 matrix, cameraMatrix, toUnitSphere;
uniform vec3 headLight, keyLight;
uniform float pointSize;
layout(location = 0) in vec4 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;

void main() {
  gl_Position = matrix * position;
#if POINTS
  gl_PointSize = pointSize;
#endif
#if COLORS
  paint = color.rgb;
#endif
#if NORMALS
  light = vec2(dot(normal, headLight), dot(normal, keyLight));
#elif FACES
  place = position;
#endif
#if OUTSIDE
  cameraClip = cameraMatrix * position;
  inSphere = toUnitSphere * position;
#endif
}`;

const FRAGMENT = /* glsl */ `
uniform vec3 headLight, keyLight, ink, background, backColor;
uniform float backTint, pointSize;
out vec4 pixel;

void main() {
#if COLORS
  vec3 rgb = paint;
#else
  vec3 rgb = ink;
#endif
#if FACES
  vec3 point = place.xyz / place.w;
  vec3 across = cross(dFdx(point) * 4096.0, dFdy(point) * 4096.0);
  vec3 normal = across / max(length(across), 1e-30);
  vec2 light = vec2(dot(normal, headLight), dot(normal, keyLight));
#endif
#if FACES || NORMALS
  if (!gl_FrontFacing) rgb = mix(rgb, backColor, backTint);
  rgb *= 0.3 + dot(abs(light), vec2(0.42, 0.36));
#endif
#if POINTS
  if (pointSize > 2.5 && length(gl_PointCoord - 0.5) > 0.5) discard;
#endif
#if OUTSIDE
  float reach = length(inSphere.xyz) / inSphere.w;
  if (inSphere.w <= 0.0 || reach > 1.35) discard;
  if (any(greaterThan(abs(cameraClip.xyz), vec3(cameraClip.w)))) rgb = mix(rgb, background, 0.75);
  rgb = mix(rgb, background, smoothstep(1.05, 1.35, reach));
#endif
  pixel = vec4(rgb, 1.0);
}`;

export function shaderSources({ lighting, colors, points, outside }: Features): [string, string] {
  const switches = {
    NORMALS: lighting === 'normals',
    FACES: lighting === 'faces',
    COLORS: colors,
    POINTS: points,
    OUTSIDE: outside,
  };
  const varyings = [
    colors && 'vec3 paint',
    switches.NORMALS && 'vec2 light',
    switches.FACES && 'vec4 place',
    outside && 'vec4 cameraClip, inSphere',
  ].filter(Boolean);
  const head = (direction: string): string =>
    [
      '#version 300 es',
      'precision highp float;',
      ...Object.entries(switches).map(([name, on]) => `#define ${name} ${Number(on)}`),
      ...varyings.map((varying) => `${direction} ${varying};`),
    ].join('\n');
  return [head('out') + VERTEX, head('in') + FRAGMENT];
}
