//go:build (wasm && go1.27) || amd64 || arm64

// The vector versions of beneathPortable and resolvePortable. A lane is a pixel.

#include "go_asm.h"
#include "lanes.h"
#include "texels.h"

#define RED_BLUE     S0
#define GREEN_WEIGHT S1
#define ROW          S2 // an offset in both
#define ROWS         S3
#define RUN          S4

#define COLUMN V0
#define INSIDE V1
#define ALONG  V2 // f of the twin

#define KEEP(v, field)  STORE(v, field, ARGS)
#define KEPT(field, v)  LOAD(field, ARGS, v)

// RAMP evaluates the n-th ramp, and NEXT_ROW moves it down. RAMP spoils V12.
#define RAMP(n, ramp, v) FIELD(ramp+Ramp_Right, v); MUL32(v, COLUMN, v); PARAM(quadrangleArgs_origins+8*n, V12); ADD32(v, V12, v)
#define NEXT_ROW(n, ramp) LOAD_INT32(ramp+Ramp_Down, Q, TEMP); ADD_TO_ARG(TEMP, quadrangleArgs_origins+8*n)

// BETWEEN goes from a field's value at the first edge toward that at the second. It spoils V12.
#define BETWEEN(field, v) FIELD(field, V12); FIELD(field+8, v); SUB32(v, V12, v); MUL32(v, ALONG, v); RIGHT_SIGNED32(v, 8, v); ADD32(v, V12, v)

// UNLESS_NEGATIVE leaves out the lanes in which v is. It spoils V12.
#define UNLESS_NEGATIVE(v) RIGHT_SIGNED32(v, 31, V12); AND_NOT(INSIDE, V12, INSIDE)

// SHARE sets n to n<<8/d. Floats may round that up to the next whole number, which the remainder shows.
// It spoils V11 and V12.
#define SHARE(n, d) \
	TO_FLOAT32(n, V11); CONST32(8<<23, V12); ADD32(V11, V12, V11); TO_FLOAT32(d, V12); DIV_FLOAT32(V11, V12, V11); TRUNCATE32(V11, V11); \
	LEFT32(n, 8, n); MUL32(V11, d, V12); SUB32(n, V12, n); RIGHT_SIGNED32(n, 31, n); ADD32(V11, n, n)

// ZOOM sets v to v·zoom>>16, in two halves so that nothing overflows. It spoils V11 and V12.
#define ZOOM(zoom, v) \
	FIELD(zoom, V12); RIGHT_SIGNED32(v, 16, V11); MUL32(V11, V12, V11); \
	LEFT32(v, 16, v); RIGHT32(v, 16, v); MUL32(v, V12, v); RIGHT32(v, 16, v); ADD32(v, V11, v)

// TOWARD moves a toward b, which it spoils. The share is negated, since in Q15 that can hold the whole.
#define TOWARD(a, b, share) SUB16(a, b, b); SCALE_Q15(b, share, b); ADD16(a, b, a)

// AXIS splits a coordinate into a pixel that is not the last, and a share of the next for TOWARD.
#define AXIS(start, size, offset, pixel, share) \
	FIELD(start, share); ADD32(share, offset, share); CONST32(0, V12); MAX_SIGNED32(share, V12, share); \
	FIELD(size, pixel); CONST32(1, V12); SUB32(pixel, V12, pixel); LEFT32(pixel, 8, V7); MIN_SIGNED32(share, V7, share); \
	SUB32(pixel, V12, pixel); RIGHT32(share, 8, V7); MIN_SIGNED32(pixel, V7, pixel); \
	LEFT32(pixel, 8, V7); SUB32(V7, share, share); TWICE(share, 7)

// SAMPLE sets V6 and V7 to the texture at a place plus (V5, V3). It spoils V8 to V12.
#define SAMPLE(place) \
	AXIS(place, Quadrangle_TextureSize, V5, V10, V8); AXIS(place+8, Quadrangle_TextureSize+8, V3, V11, V9); KEEP(V9, quadrangleArgs_Down); \
	FIELD(Quadrangle_Texture+Rows_Stride, V12); MUL32(V11, V12, V11); LEFT32(V10, 2, V10); ADD32(V10, V11, V10); \
	LOAD_INT64(Quadrangle_Texture, Q, TEMP); ADDRESSES(V10); \
	TEXELS(0, V6, V7); TEXELS(4, V9, V12); TOWARD(V6, V9, V8); TOWARD(V7, V12, V8); \
	LOAD_INT64(Quadrangle_Texture+Rows_Stride, Q, TEMP); ADD(TEMP, AT0); ADD(TEMP, AT1); ADD(TEMP, AT2); ADD(TEMP, AT3); \
	TEXELS(0, V10, V11); TEXELS(4, V9, V12); TOWARD(V10, V9, V8); TOWARD(V11, V12, V8); \
	KEPT(quadrangleArgs_Down, V8); TOWARD(V6, V10, V8); TOWARD(V7, V11, V8)

// ADD_PAINT tints and lights two channels, clips them, and adds them to their sums with the weights in V8.
#define ADD_PAINT(v, part, least, most, sums) \
	PARAM(quadrangleArgs_change+part, V12); SCALE_Q15(V12, ALONG, V12); ADD16(v, V12, v); \
	PARAM(quadrangleArgs_tint+part, V12); ADD16(V12, V5, V12); ADD16(v, V12, v); \
	CONST32(least, V12); MAX_SIGNED16(v, V12, v); CONST32(most, V12); MIN_SIGNED16(v, V12, v); \
	MUL16(v, V8, v); LOAD(0, sums, V12); ADD16(v, V12, v); STORE(v, 0, sums)

TEXT ·quadrangle(SB), NOSPLIT, $0-8
	ENTER
	ARG(quadrangleArgs_q, Q); ARG(quadrangleArgs_rows, ROWS); SET(0, ROW)
	DO(row)
		ARG(quadrangleArgs_redBlue, RED_BLUE); ADD(ROW, RED_BLUE); ARG(quadrangleArgs_greenWeight, GREEN_WEIGHT); ADD(ROW, GREEN_WEIGHT)
		KEPT(quadrangleArgs_columns, COLUMN); ARG(quadrangleArgs_vectors, RUN)
		DO(vector)
			// Between the edges, within the area, and not yet covered.
			RAMP(0, Quadrangle_Past, ALONG); RAMP(1, Quadrangle_Span, V3); GREATER32(V3, ALONG, INSIDE)
			PARAM(quadrangleArgs_width, V4); GREATER32(V4, COLUMN, V4); AND(INSIDE, V4, INSIDE)
			LOAD(0, GREEN_WEIGHT, V4); LEFT32(V4, 7, V4); OR(V4, ALONG, V4); UNLESS_NEGATIVE(V4)
			ANY32(INSIDE, TEMP)
			IF_SET(TEMP, beyond)
				// V3 is v, and V4 the half width.
				SHARE(ALONG, V3)
				RAMP(3, Quadrangle_Bend, V4); MUL32(V4, ALONG, V4); RIGHT_SIGNED32(V4, 8, V4); RAMP(2, Quadrangle_Side, V3); ADD32(V3, V4, V3)
				BETWEEN(Quadrangle_Half, V4); ADD32(V4, V3, V5); SUB32(V4, V3, V6); OR(V5, V6, V6); UNLESS_NEGATIVE(V6)
				ANY32(INSIDE, TEMP)
				IF_SET(TEMP, beside)
					// V5 is across, V4 into, and V7 the bristle.
					SHARE(V5, V4); CONST32(256, V8); SUB32(V5, V8, V5); BETWEEN(Quadrangle_Cap, V4)
					MUL32(V5, V5, V9); MUL32(V4, V4, V6); ADD32(V6, V9, V6); RIGHT_SIGNED32(V6, 8, V6); SUB32(V8, V6, V6)
					UNLESS_NEGATIVE(V6); KEEP(V6, quadrangleArgs_Depth)
					FIELD(Quadrangle_Hairs, V7); MUL32(V7, V3, V7); RIGHT32(V7, 16, V7); FIELD(Quadrangle_Grain, V6); ADD32(V7, V6, V7)
					CONST32(const_BristleSteps-1, V6); AND(V7, V6, V7)
					LOAD_INT64(Quadrangle_Bristles, Q, TEMP); ADDRESSES(V7); GATHER(0, V7); LEFT32(V7, 24, V7); RIGHT_SIGNED32(V7, 24, V7)
					FIELD(Quadrangle_Ridge, V6); MUL32(V5, V6, V5); MUL32(V5, V9, V5); RIGHT_SIGNED32(V5, 16, V5)
					FIELD(Quadrangle_Streaks, V6); MUL32(V6, V7, V6); ADD32(V5, V6, V5); RIGHT_SIGNED32(V5, 8, V5); KEEP(V5, quadrangleArgs_Shine)
					ADD32(V4, V4, V5); ADD32(V4, V5, V4); CONST32(128, V5); ADD32(V4, V5, V4); MUL32(V4, V7, V4); RIGHT_SIGNED32(V4, 8, V4)
					CONST32(192, V5); ADD32(V4, V5, V4); KEEP(V4, quadrangleArgs_Roughness)

					// The texel, with the length along the stroke in V4.
					FIELD(Quadrangle_Length, V4); MUL32(V4, ALONG, V4); RIGHT_SIGNED32(V4, 8, V4); COPY(V4, V5)
					ARG(quadrangleArgs_fixed, TEMP)
					IF_SET(TEMP, turned)
						RAMP(4, Quadrangle_U, V5); RAMP(5, Quadrangle_V, V3)
					END_IF(turned)
					ZOOM(Quadrangle_Zoom, V5); ZOOM(Quadrangle_Zoom+8, V3)
					SAMPLE(Quadrangle_From)
					FIELD(Quadrangle_Blend, V8); GREATER32(V8, V4, V9); AND(V9, INSIDE, V9); ANY32(V9, TEMP)
					IF_SET(TEMP, unblended)
						MIN_SIGNED32(V4, V8, V4); SHARE(V4, V8); CONST32(0, V8); SUB32(V8, V4, V4); TWICE(V4, 7)
						KEEP(V6, quadrangleArgs_FromRedBlue); KEEP(V7, quadrangleArgs_FromGreen)
						SAMPLE(Quadrangle_Before)
						KEPT(quadrangleArgs_FromRedBlue, V8); TOWARD(V6, V8, V4); KEPT(quadrangleArgs_FromGreen, V8); TOWARD(V7, V8, V4)
					END_IF(unblended)
					FIELD(Quadrangle_Flatten, V4); CONST32(0, V10); SUB32(V10, V4, V4); TWICE(V4, 7)
					PARAM(quadrangleArgs_mean+packed_redBlue, V8); TOWARD(V6, V8, V4)
					PARAM(quadrangleArgs_mean+packed_green, V9); COPY(V9, V8); TOWARD(V7, V8, V4)

					// The weight, in V8.
					LEFT32(V7, 16, V8); RIGHT32(V8, 16, V8); SUB32(V8, V9, V8); LEFT32(V8, 3, V8)
					CONST32(128, V9); MIN_SIGNED32(V8, V9, V8); CONST32(-128, V9); MAX_SIGNED32(V8, V9, V8)
					KEPT(quadrangleArgs_Roughness, V9); SUB32(V9, V8, V8); FIELD(Quadrangle_Ragged, V9); MUL32(V8, V9, V8); RIGHT_SIGNED32(V8, 8, V8)
					MAX_SIGNED32(V8, V10, V8); KEPT(quadrangleArgs_Depth, V9); SUB32(V9, V8, V8)
					FIELD(Quadrangle_Sharpness, V9); MUL32(V8, V9, V8); RIGHT_SIGNED32(V8, 8, V8)
					MAX_SIGNED32(V8, V10, V8); CONST32(256, V9); MIN_SIGNED32(V8, V9, V8)
					LOAD(0, GREEN_WEIGHT, V10); RIGHT32(V10, 16, V10); CONST32(const_covered-1, V11); SUB32(V11, V10, V10)
					MUL32(V8, V10, V8); ADD32(V8, V9, V8); RIGHT32(V8, 8, V8); AND(V8, INSIDE, V8); TWICE(V8, 0)

					TWICE(ALONG, 7); KEPT(quadrangleArgs_Shine, V5); TWICE(V5, 0)
					ADD_PAINT(V6, packed_redBlue, 0, 0x00FF00FF, RED_BLUE)
					ADD_PAINT(V7, packed_green, 0x00010000, 0x000100FF, GREEN_WEIGHT)
				END_IF(beside)
			END_IF(beyond)
			CONST32(4, V4); ADD32(COLUMN, V4, COLUMN); ADD_CONST(16, RED_BLUE); ADD_CONST(16, GREEN_WEIGHT)
		WHILE(RUN, vector)
		NEXT_ROW(0, Quadrangle_Past); NEXT_ROW(1, Quadrangle_Span); NEXT_ROW(2, Quadrangle_Side)
		NEXT_ROW(3, Quadrangle_Bend); NEXT_ROW(4, Quadrangle_U); NEXT_ROW(5, Quadrangle_V)
		ADD_ARG(quadrangleArgs_stride, ROW)
	WHILE(ROWS, row)
	RET

// MEAN multiplies a sum by the inverse in V3.
#define MEAN(v) MUL32(v, V3, v); ADD32(v, V9, v); RIGHT32(v, 16, v)

TEXT ·resolve(SB), NOSPLIT, $0-8
	ENTER
	CONST32(0xFFFF, V7); CONST32(1<<16, V8); TO_FLOAT32(V8, V8); CONST32(const_resolveBias, V9); CONST32(-1<<24, V10); CONST32(0, V11)
	ARG(resolveArgs_dst, AT0); ARG(resolveArgs_rows, ROWS); SET(0, ROW)
	DO(row)
		ARG(resolveArgs_redBlue, RED_BLUE); ADD(ROW, RED_BLUE); ARG(resolveArgs_greenWeight, GREEN_WEIGHT); ADD(ROW, GREEN_WEIGHT)
		MOVE(AT0, AT1); ARG(resolveArgs_vectors, RUN)
		DO(vector)
			LOAD(0, RED_BLUE, V0); RIGHT32(V0, 16, V2); AND(V0, V7, V0)
			LOAD(0, GREEN_WEIGHT, V1); RIGHT32(V1, 16, V3); AND(V1, V7, V1)
			EQUAL32(V3, V11, V4); TO_FLOAT32(V3, V3); DIV_FLOAT32(V8, V3, V3); TRUNCATE32(V3, V3)
			MEAN(V0); MEAN(V1); MEAN(V2)
			LEFT32(V1, 8, V1); LEFT32(V2, 16, V2); OR(V0, V1, V0); OR(V2, V10, V2); OR(V0, V2, V0)
			LOAD(0, AT1, V1); AND(V1, V4, V1); AND_NOT(V0, V4, V0); OR(V0, V1, V0); STORE(V0, 0, AT1)
			ADD_CONST(16, AT1); ADD_CONST(16, RED_BLUE); ADD_CONST(16, GREEN_WEIGHT)
		WHILE(RUN, vector)
		ADD_ARG(resolveArgs_dst+Rows_Stride, AT0); ADD_ARG(resolveArgs_stride, ROW)
	WHILE(ROWS, row)
	RET
