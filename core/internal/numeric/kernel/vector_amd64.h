// The instructions of vector.s, for amd64 with AVX2. The last operand is the destination.

#define ARGS DI
#define S0 AX
#define S1 BX
#define S2 CX
#define S3 DX
#define S4 SI
#define S5 R8
#define S6 R9
#define S7 R10
#define S8 R11
#define S9 R12
#define V0 X0
#define V1 X1
#define V2 X2
#define V3 X3
#define V4 X4
#define V5 X5
#define V6 X6
#define V7 X7
#define V8 X8
#define V9 X9
#define ZERO X13
#define SPARE X14

// Scalars. A loop runs at least once and counts its register down to zero.
#define ENTER                  MOVQ args+0(FP), ARGS; VPXOR ZERO, ZERO, ZERO
#define ARG(field, r)          MOVQ (field)(ARGS), r
#define MOVE(a, r)             MOVQ a, r
#define ADD(a, r)              ADDQ a, r
#define ADD_CONST(n, r)        ADDQ $(n), r
#define ADD_ARG(field, r)      ADDQ (field)(ARGS), r
#define MUL(a, r)              IMULQ a, r
#define SHIFT_LEFT(n, r)       SHLQ $(n), r
#define SHIFT_RIGHT(n, r)      SHRQ $(n), r
#define MASK(n, r)             ANDQ $(n), r
#define LOAD_INT32(off, p, r)  MOVL (off)(p), r
#define DO(label)              label:
#define WHILE(n, label)        DECQ n; JNZ label

// Vectors and memory.
#define LOAD(off, p, v)        VMOVDQU (off)(p), v
#define STORE(v, off, p)       VMOVDQU v, (off)(p)
#define STORE_FIRST32(v, p)    VMOVD v, (p)
#define LOAD_SPLAT16(p, v)     VPBROADCASTW (p), v
#define LOAD_SPLAT32(off, p, v) VPBROADCASTD (off)(p), v
#define SPLAT16(r, v)          VMOVD r, v; VPBROADCASTW v, v
#define CONST32(n, v)          MOVL $(n), R13; VMOVD R13, v; VPBROADCASTD v, v
#define COPY(a, v)             VMOVDQA a, v

#define STORE_SUM32(v, p) \
	VPSHUFD $0x4E, v, SPARE; VPADDD SPARE, v, v; \
	VPSHUFD $0xB1, v, SPARE; VPADDD SPARE, v, v; \
	VMOVD v, (p)

// Lanes. The number in a name is the width of a lane of the operands.
#define AND(a, b, v)           VPAND b, a, v
#define OR(a, b, v)            VPOR b, a, v
#define SUB_FLOOR8(a, b, v)    VPSUBUSB b, a, v
#define SWIZZLE8(a, index, v)  VPSHUFB index, a, v
#define WIDEN_LOW8(a, v)       VPUNPCKLBW ZERO, a, v
#define WIDEN_HIGH8(a, v)      VPUNPCKHBW ZERO, a, v
#define ADD16(a, b, v)         VPADDW b, a, v
#define SUB16(a, b, v)         VPSUBW b, a, v
#define MUL16(a, b, v)         VPMULLW b, a, v
#define SCALE_Q15(a, b, v)     VPMULHRSW b, a, v
#define DOT16(a, b, v)         VPMADDWD b, a, v
#define NARROW16(a, b, v)      VPACKUSWB b, a, v
#define LEFT16(a, n, v)        VPSLLW $(n), a, v
#define RIGHT16(a, n, v)       VPSRLW $(n), a, v
#define RIGHT_SIGNED16(a, n, v) VPSRAW $(n), a, v
#define ADD32(a, b, v)         VPADDD b, a, v
#define MAX32(a, b, v)         VPMAXUD b, a, v
#define NARROW32(a, b, v)      VPACKSSDW b, a, v
#define RIGHT_SIGNED32(a, n, v) VPSRAD $(n), a, v
