package npc

import "testing"

func TestCallsKeepTheNumbersThatSavesHold(t *testing.T) {
	for first, kind := range map[op][]op{
		0:   {opNow, opRandom, opBelieves, opAll, opGet, opLevel, opPrint, opUtility, opAppraise, opDo, opHolder, opSource},
		64:  {opBelieve, opForget, opSet, opFeel, opPost, opDrop, opRelease, opSay, opTell, opUntell, opBroadcast, opRequest, opDwellOn, opClaim, opUnclaim, opSpeak, opNarrate, opReward},
		128: {opAchieve, opTry, opWait, opWaitFor, opDelegate, opAsk, opAskAll, opInsist},
	} {
		for i, call := range kind {
			if want := first + op(i); call != want {
				t.Errorf("call %d has become %d", want, call)
			}
		}
	}
}

func TestCallsKeepTheHashesThatSavesHold(t *testing.T) {
	tell := call{op: opTell, name: "price", with: Text("Bob")}
	if got := tell.identify([]Value{Text("egg"), Number(3), Bool(true), List(Any())}).Args; got != 0x301da109 {
		t.Errorf("the hash has become %#x", got)
	}
}
