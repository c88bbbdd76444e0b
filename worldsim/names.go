package worldsim

import "strings"

// firstNames holds 100, each marked f, m or x for she, he or they. The first
// 25 are the coloured residents of a default town, whatever the seed.
const firstNames = `
	fAda mBob mCy fDara mEmil fFay mGus fHana mIvo fJuno mKofi fLena mMilo fNell mOtto fPia xQuinn fRosa mSami fTess
	mUgo fVera mWim xYuki fZoë mAnton fBea mCarlos fDina mEli fFreya mGoran fHilde mIdris fJo mKarl fLila mMateo fNoor mOmar
	fPetra mRafi fSuki mTheo fUma mVic fWanda xXan fYara mZed fAmara mBjörn fCleo mDev fEsme mFinn fGreta mHugo fInes mJonas
	fKira mLeo fMei mNico fOona mPavel fRuth mSven fTara mUri fViola mWes fXenia mYusuf fZara xAlex fBruna mCaleb fDot mEzra
	fFlo mGil fHope mIan fJade mKen fLuz mMax fNia mOlaf fPearl xRobin fSol mTom fUna mVal fWren mYan fZita mAbe`

const (
	surnameStarts = "Ash Birch Brook Clay Fair Fern Hart Hazel Marsh Oak Red Stone Thorn West Wil Win"
	surnameEnds   = "by combe dale field ford gate ham ley low more ton well wick wood"
)

const pronounMarks = "fmx"

type namer struct{ first, starts, ends []string }

func newNamer() namer {
	return namer{strings.Fields(firstNames), strings.Fields(surnameStarts), strings.Fields(surnameEnds)}
}

// pronounOf gives they for a name that is not among the first names.
func (n namer) pronounOf(name string) int {
	first, _, _ := strings.Cut(name, " ")
	for _, known := range n.first {
		if known[1:] == first {
			return strings.IndexByte(pronounMarks, known[0])
		}
	}
	return strings.IndexByte(pronounMarks, 'x')
}

// name gives the nth resident's name, with a surname once the first names run out, and their pronouns.
func (n namer) name(i int) (name string, pronoun int) {
	first := n.first[i%len(n.first)]
	name, pronoun = first[1:], strings.IndexByte(pronounMarks, first[0])
	if round := i / len(n.first); round > 0 {
		family := (round + 37*(i%len(n.first))) % (len(n.starts) * len(n.ends))
		name += " " + n.starts[family%len(n.starts)] + n.ends[family/len(n.starts)]
	}
	return name, pronoun
}
