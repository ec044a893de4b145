#include "go_asm.h"
#include "textflag.h"

// LOWER lowers Y2 to the normals Y0, Y1 times vertex k of part P.
#define LOWER(P, k) \
	VBROADCASTSS (part_x+4*k)(P), Y3; \
	VBROADCASTSS (part_y+4*k)(P), Y4; \
	VMULPS       Y0, Y3, Y3;          \
	VFMADD231PS  Y1, Y4, Y3;          \
	VMINPS       Y3, Y2, Y2

// SIDES leaves in Y0, Y1 the normals of A, and in Y2 how far B reaches behind each edge.
#define SIDES(A, B, short) \
	VMOVUPS      part_nx(A), Y0;    \
	VMOVUPS      part_ny(A), Y1;    \
	VBROADCASTSS part_x(B), Y2;     \
	VBROADCASTSS part_y(B), Y4;     \
	VMULPS       Y0, Y2, Y2;        \
	VFMADD231PS  Y1, Y4, Y2;        \
	LOWER(B, 1);                    \
	LOWER(B, 2);                    \
	LOWER(B, 3);                    \
	CMPL         part_count(B), $4; \
	JLE          short;             \
	LOWER(B, 4);                    \
	LOWER(B, 5);                    \
	LOWER(B, 6);                    \
	LOWER(B, 7);                    \
short:                                  \
	VMOVUPS      part_c(A), Y3;     \
	VSUBPS       Y2, Y3, Y2

// EMIT shifts the sides into the window and stores them from lane AX on,
// unless one of them shuts the window out.
#define EMIT \
	VFMADD231PS Y0, Y15, Y2;              \
	VFMADD231PS Y1, Y14, Y2;              \
	VSUBPS      Y11, Y2, Y2;              \
	VANDNPS     Y0, Y10, Y3;              \
	VANDNPS     Y1, Y10, Y4;              \
	VFMADD213PS Y2, Y13, Y3;              \
	VFMADD231PS Y4, Y12, Y3;              \
	VTESTPS     Y3, Y3;                   \
	JNE         nextMoving;               \
	VMOVUPS     Y0, nofit_nx(DI)(AX*4);   \
	VMOVUPS     Y1, nofit_ny(DI)(AX*4);   \
	VMOVUPS     Y2, nofit_c(DI)(AX*4)

// func collectAVX2(out []nofit, fixed, moving []part, v *view) int
TEXT ·collectAVX2(SB), NOSPLIT, $0-88
	MOVQ out_base+0(FP), DI
	MOVQ fixed_base+24(FP), SI
	MOVQ fixed_len+32(FP), R8
	MOVQ v+72(FP), R10
	XORQ R11, R11

	VBROADCASTSS view_x(R10), Y15
	VBROADCASTSS view_y(R10), Y14
	VBROADCASTSS view_halfLength(R10), Y13
	VBROADCASTSS view_halfWidth(R10), Y12
	VBROADCASTSS view_overlook(R10), Y11
	VPCMPEQD     Y10, Y10, Y10
	VPSLLD       $31, Y10, Y10             // sign bits
	VMOVDDUP     view_halfLength(R10), X9
	VMOVDDUP     view_x(R10), X8
	VXORPS       X10, X8, X0
	VBLENDPS     $12, X0, X8, X8           // x, y, −x, −y
	JMP          testFixed

eachFixed:
	VADDPS part_box(SI), X8, X7
	MOVQ   moving_base+48(FP), BX
	MOVQ   moving_len+56(FP), R9
	JMP    testMoving

eachMoving:
	VPERMILPS $0x4E, part_box(BX), X6
	VADDPS    X7, X6, X6
	VSUBPS    X6, X9, X0
	VTESTPS   X0, X0
	JNE       nextMoving

	XORL AX, AX
	SIDES(SI, BX, fewMoving)
	EMIT
	MOVL   part_count(SI), AX
	SIDES(BX, SI, fewFixed)
	VXORPS Y10, Y0, Y0
	VXORPS Y10, Y1, Y1
	EMIT

	VMOVUPS X6, nofit_box(DI)
	ADDL    part_count(BX), AX
	MOVL    AX, nofit_count(DI)
	VMOVSS  part_size(SI), X0
	VMULSS  part_size(BX), X0, X0
	VMULSS  view_weight(R10), X0, X0
	VMOVSS  X0, nofit_weight(DI)
	MOVL    part_index(SI), AX
	MOVL    AX, nofit_fixed(DI)
	MOVL    part_index(BX), AX
	MOVL    AX, nofit_moving(DI)
	ADDQ    $nofit__size, DI
	INCQ    R11

nextMoving:
	ADDQ $part__size, BX

testMoving:
	DECQ R9
	JGE  eachMoving
	ADDQ $part__size, SI

testFixed:
	DECQ R8
	JGE  eachFixed
	MOVQ R11, ret+80(FP)
	VZEROUPPER
	RET

// PLACE lays one coordinate of the pattern into two registers.
#define PLACE(offsets, centre, scale, least, most, low, high) \
	VBROADCASTSS centre(BX), Y8;            \
	VBROADCASTSS scale(BX), Y9;             \
	VBROADCASTSS least(BX), Y10;            \
	VBROADCASTSS most(BX), Y11;             \
	VMULPS       offsets(AX), Y9, low;      \
	VMULPS       (offsets+32)(AX), Y9, high; \
	VADDPS       Y8, low, low;              \
	VADDPS       Y8, high, high;            \
	VMAXPS       Y10, low, low;             \
	VMAXPS       Y10, high, high;           \
	VMINPS       Y11, low, low;             \
	VMINPS       Y11, high, high

// BEHIND leaves in low, high how far the positions are behind the side at byte k of R.
#define BEHIND(R, k, low, high) \
	VBROADCASTSS (nofit_c+k)(R), low;  \
	VBROADCASTSS (nofit_nx+k)(R), Y10; \
	VBROADCASTSS (nofit_ny+k)(R), Y11; \
	VMOVAPS      low, high;            \
	VFNMADD231PS Y10, Y0, low;         \
	VFNMADD231PS Y10, Y1, high;        \
	VFNMADD231PS Y11, Y2, low;         \
	VFNMADD231PS Y11, Y3, high

#define DEEPEN(R, k) \
	BEHIND(R, k, Y8, Y9); \
	VMINPS Y8, Y6, Y6;    \
	VMINPS Y9, Y7, Y7

// func probeAVX2(field []nofit, p *pattern, f *frame, best *spot)
TEXT ·probeAVX2(SB), NOSPLIT, $128-48
	MOVQ field_base+0(FP), SI
	MOVQ field_len+8(FP), CX
	MOVQ p+24(FP), AX
	MOVQ f+32(FP), BX
	PLACE(pattern_x, frame_x, frame_scaleX, frame_minX, frame_maxX, Y0, Y1)
	PLACE(pattern_y, frame_y, frame_scaleY, frame_minY, frame_maxY, Y2, Y3)
	VBROADCASTSS frame_knee(BX), Y13
	VXORPS       Y4, Y4, Y4
	VXORPS       Y5, Y5, Y5
	VXORPS       Y12, Y12, Y12
	JMP          testNofit

eachNofit:
	// Two triangles give six sides, so there are never fewer.
	BEHIND(SI, 0, Y6, Y7)
	DEEPEN(SI, 4)
	DEEPEN(SI, 8)
	DEEPEN(SI, 12)
	DEEPEN(SI, 16)
	DEEPEN(SI, 20)
	MOVL nofit_count(SI), DX
	LEAQ 24(SI), DI
	SUBL $6, DX
	JLE  weigh

eachSide:
	DEEPEN(DI, 0)
	ADDQ $4, DI
	DECL DX
	JG   eachSide

weigh:
	VBROADCASTSS nofit_weight(SI), Y10
	VMAXPS       Y12, Y6, Y6
	VMAXPS       Y12, Y7, Y7
	VADDPS       Y13, Y6, Y8
	VADDPS       Y13, Y7, Y9
	VMULPS       Y8, Y6, Y6
	VMULPS       Y9, Y7, Y7
	VSQRTPS      Y6, Y6
	VSQRTPS      Y7, Y7
	VFMADD231PS  Y10, Y6, Y4
	VFMADD231PS  Y10, Y7, Y5
	ADDQ         $nofit__size, SI

testNofit:
	DECQ CX
	JGE  eachNofit

	VMINPS     Y4, Y5, Y6
	VPERM2F128 $1, Y6, Y6, Y7
	VMINPS     Y7, Y6, Y6
	VPERMILPS  $0x4E, Y6, Y7
	VMINPS     Y7, Y6, Y6
	VPERMILPS  $0xB1, Y6, Y7
	VMINPS     Y7, Y6, Y6
	VCMPPS     $0, Y6, Y4, Y4
	VCMPPS     $0, Y6, Y5, Y5
	VMOVMSKPS  Y4, AX
	VMOVMSKPS  Y5, BX
	SHLL       $8, BX
	ORL        BX, AX
	ORL        $0x8000, AX           // keeps the lane in range should a cost be NaN
	BSFL       AX, AX
	VMOVUPS    Y0, 0(SP)
	VMOVUPS    Y1, 32(SP)
	VMOVUPS    Y2, 64(SP)
	VMOVUPS    Y3, 96(SP)
	MOVQ       best+40(FP), DI
	MOVL       0(SP)(AX*4), BX
	MOVL       BX, spot_x(DI)
	MOVL       64(SP)(AX*4), BX
	MOVL       BX, spot_y(DI)
	VMOVSS     X6, spot_cost(DI)
	MOVL       AX, spot_lane(DI)
	VZEROUPPER
	RET
