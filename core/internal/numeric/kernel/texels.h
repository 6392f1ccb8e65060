// What the kernels that draw textured strokes share. Q points at the stroke.

#define Q            S5
#define AT0          S6
#define AT1          S7
#define AT2          S8
#define AT3          S9
#define TEMP         S10

#define FIELD(field, v) LOAD_SPLAT32(field, Q, v)

// TWICE puts v<<n in both halves of each lane. It spoils V12.
#define TWICE(v, n) LEFT32(v, 16+n, V12); RIGHT32(V12, 16, v); OR(v, V12, v)

#define ADDRESSES(v) \
	LANE32(0, v, AT0); ADD(TEMP, AT0); LANE32(1, v, AT1); ADD(TEMP, AT1); \
	LANE32(2, v, AT2); ADD(TEMP, AT2); LANE32(3, v, AT3); ADD(TEMP, AT3)
#define GATHER(off, v) LOAD_SPLAT32(off, AT0, v); LOAD_LANE32(off, AT1, 1, v); LOAD_LANE32(off, AT2, 2, v); LOAD_LANE32(off, AT3, 3, v)
#define TEXELS(off, redBlue, green) GATHER(off, redBlue); RIGHT16(redBlue, 8, green); LEFT16(redBlue, 8, redBlue); RIGHT16(redBlue, 8, redBlue)
