//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of layPortable. A lane is a pixel.

#include "go_asm.h"
#include "lanes.h"
#include "texels.h"

#define DST  S0
#define ROW  S2
#define ROWS S3
#define RUN  S4

#define COLUMN  V0
#define INSIDE  V1
#define DEPTH   V2
#define BRISTLE V3
#define COVER   V4
#define RIM     V5
#define EVEN    V6 // red and blue
#define ODD     V7 // green and alpha

// RAMP evaluates the n-th ramp, and NEXT_ROW moves it down. RAMP spoils V12.
#define RAMP(n, ramp, v) FIELD(ramp+Ramp_Right, v); MUL32(v, COLUMN, v); PARAM(ribbonArgs_origins+8*n, V12); ADD32(v, V12, v)
#define NEXT_ROW(n, ramp) LOAD_INT32(ramp+Ramp_Down, Q, TEMP); ADD_TO_ARG(TEMP, ribbonArgs_origins+8*n)

// AT_LEAST_0 and BETWEEN spoil V12 and b.
#define AT_LEAST_0(v) RIGHT_SIGNED32(v, 31, V12); AND_NOT(v, V12, v)
#define BETWEEN(a, b, share) SUB16(b, a, b); SCALE_Q15(b, share, b); ADD16(a, b, a)

// AXIS splits a coordinate into a pixel, and the share of the next in both halves of each lane.
#define AXIS(n, ramp, last, pixel, share) \
	RAMP(n, ramp, pixel); AT_LEAST_0(pixel); PARAM(last, V12); MIN_SIGNED32(pixel, V12, pixel); \
	LEFT32(pixel, 16, share); RIGHT32(share, 17, share); TWICE(share, 0); RIGHT32(pixel, 16, pixel)

// PAINT colours two channels of the texel, and lays them over those beneath, which take the result.
#define PAINT(v, part, beneath, label) \
	LEFT16(v, 2, v); PARAM(ribbonArgs_gain+part, V12); SCALE_Q15(v, V12, v); PARAM(ribbonArgs_tint+part, V12); ADD16(v, V12, v); \
	PARAM(ribbonArgs_streak+part, V12); SCALE_Q15(BRISTLE, V12, V12); ADD16(v, V12, v); \
	PARAM(ribbonArgs_rim+part, V12); SCALE_Q15(RIM, V12, V12); ADD16(v, V12, v); \
	RIGHT_SIGNED16(v, 15, V12); AND_NOT(v, V12, v); MIN_SIGNED16(v, V10, v); \
	IF_SET(TEMP, label); MUL16(v, beneath, v); ADD16(v, V10, v); RIGHT16(v, 8, v); END_IF(label); \
	BETWEEN(beneath, v, COVER)

TEXT ·ribbon(SB), NOSPLIT, $0-8
	ENTER
	ARG(ribbonArgs_r, Q); ARG(ribbonArgs_rows, ROWS); ARG(ribbonArgs_dst, ROW)
	DO(row)
		MOVE(ROW, DST); LOAD(ribbonArgs_columns, ARGS, COLUMN); ARG(ribbonArgs_vectors, RUN)
		DO(vector)
			CONST32(const_RibbonUnit, V5)
			RAMP(2, Ribbon_Across, V3); RIGHT_SIGNED32(V3, 4, V3); MIN_SIGNED32(V3, V5, V3); CONST32(-const_RibbonUnit, V4); MAX_SIGNED32(V3, V4, V3)
			RAMP(3, Ribbon_Head, V4); RAMP(4, Ribbon_Tail, V6); MAX_SIGNED32(V4, V6, V4); AT_LEAST_0(V4); RIGHT32(V4, 4, V4); MIN_SIGNED32(V4, V5, V4)
			MUL32(V3, V3, V3); MUL32(V4, V4, V4); ADD32(V3, V4, V3); RIGHT32(V3, 12, V3); SUB32(V5, V3, DEPTH); GREATER32(V5, V3, INSIDE)
			RAMP(0, Ribbon_Past, V3); RAMP(1, Ribbon_Before, V4); OR(V3, V4, V3); RIGHT_SIGNED32(V3, 31, V3); AND_NOT(INSIDE, V3, INSIDE)
			PARAM(ribbonArgs_width, V3); GREATER32(V3, COLUMN, V3); AND(INSIDE, V3, INSIDE)
			ANY32(INSIDE, TEMP)
			IF_SET(TEMP, outside)
				AXIS(5, Ribbon_U, ribbonArgs_lastU, V10, V4); AXIS(6, Ribbon_V, ribbonArgs_lastV, V11, V5)
				FIELD(Ribbon_Texture+Rows_Stride, V12); MUL32(V11, V12, V11); LEFT32(V10, 2, V10); ADD32(V10, V11, V10)
				LOAD_INT64(Ribbon_Texture, Q, TEMP); ADDRESSES(V10)
				TEXELS(0, EVEN, ODD); TEXELS(4, V8, V9); BETWEEN(EVEN, V8, V4); BETWEEN(ODD, V9, V4)
				LOAD_INT64(Ribbon_Texture+Rows_Stride, Q, TEMP); ADD(TEMP, AT0); ADD(TEMP, AT1); ADD(TEMP, AT2); ADD(TEMP, AT3)
				TEXELS(0, V10, V11); TEXELS(4, V8, V9); BETWEEN(V10, V8, V4); BETWEEN(V11, V9, V4)
				BETWEEN(EVEN, V10, V5); BETWEEN(ODD, V11, V5)

				RAMP(7, Ribbon_Hair, V8); RIGHT32(V8, 16, V8); CONST32(const_BristleSteps-1, V9); AND(V8, V9, V8)
				LOAD_INT64(Ribbon_Bristles, Q, TEMP); ADDRESSES(V8); GATHER(0, BRISTLE); LEFT32(BRISTLE, 24, BRISTLE); RIGHT_SIGNED32(BRISTLE, 24, BRISTLE)

				RIGHT32(ODD, 16, V8); CONST32(128, V9); SUB32(V9, V8, V8); FIELD(Ribbon_Tooth, V9); MUL32(V8, V9, V8)
				FIELD(Ribbon_Ragged, V9); MUL32(V9, BRISTLE, V9); ADD32(V8, V9, V8); FIELD(Ribbon_Inset, V9); ADD32(V8, V9, V8); AT_LEAST_0(V8)
				SUB32(DEPTH, V8, DEPTH); AT_LEAST_0(DEPTH)
				FIELD(Ribbon_Sharpness, COVER); MUL32(COVER, DEPTH, COVER); RIGHT32(COVER, 8, COVER); FIELD(Ribbon_Opacity, V8); MIN_SIGNED32(COVER, V8, COVER)
				AND(COVER, INSIDE, COVER); TWICE(COVER, 0)
				FIELD(Ribbon_RimSteepness, V8); MUL32(V8, DEPTH, V8); RIGHT32(V8, 4, V8); CONST32(const_RibbonUnit, RIM); SUB32(RIM, V8, RIM); AT_LEAST_0(RIM)
				TWICE(RIM, 0); TWICE(BRISTLE, 0)

				CONST32(0x00FF00FF, V10); LOAD(0, DST, V8); RIGHT16(V8, 8, V9); AND(V8, V10, V8); ARG(ribbonArgs_transparent, TEMP)
				PAINT(EVEN, channelPairs_even, V8, even); PAINT(ODD, channelPairs_odd, V9, odd)
				LEFT16(V9, 8, V9); OR(V8, V9, V8); STORE(V8, 0, DST)
			END_IF(outside)
			CONST32(4, V4); ADD32(COLUMN, V4, COLUMN); ADD_CONST(16, DST)
		WHILE(RUN, vector)
		NEXT_ROW(0, Ribbon_Past); NEXT_ROW(1, Ribbon_Before); NEXT_ROW(2, Ribbon_Across); NEXT_ROW(3, Ribbon_Head)
		NEXT_ROW(4, Ribbon_Tail); NEXT_ROW(5, Ribbon_U); NEXT_ROW(6, Ribbon_V); NEXT_ROW(7, Ribbon_Hair)
		ADD_ARG(ribbonArgs_dst+Rows_Stride, ROW)
	WHILE(ROWS, row)
	RET
