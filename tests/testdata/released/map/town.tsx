<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="town" tilewidth="16" tileheight="16" tilecount="384" columns="24">
 <image source="tiles.png" width="384" height="256"/>
 <tile id="0" type="grass"/>
 <tile id="1" type="grass"/>
 <tile id="2" type="grass"/>
 <tile id="3" type="grass"/>
 <tile id="4" type="flowers"/>
 <tile id="5" type="flowers"/>
 <tile id="6" type="flowers"/>
 <tile id="7" type="road"/>
 <tile id="8" type="road"/>
 <tile id="9" type="road"/>
 <tile id="10" type="road"/>
 <tile id="11" type="plaza"/>
 <tile id="12" type="plaza"/>
 <tile id="13" type="plaza"/>
 <tile id="14" type="plaza"/>
 <tile id="15" type="verge"/>
 <tile id="16" type="verge"/>
 <tile id="17" type="verge"/>
 <tile id="18" type="verge"/>
 <tile id="19" type="boards"/>
 <tile id="20" type="dark boards"/>
 <tile id="21" type="carpet"/>
 <tile id="22" type="clinic floor"/>
 <tile id="24" type="crops"/>
 <tile id="25" type="crops"/>
 <tile id="26" type="back wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="27" type="back window"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="28" type="picture"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="29" type="wall lamp"><properties><property name="light" type="bool" value="true"/></properties></tile>
 <tile id="30" type="side wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="31" type="side wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="32" type="front wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="33" type="front wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="34" type="front wall"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="35" type="front window"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="36" type="door"/>
 <tile id="37" type="door"/>
 <tile id="38" type="wall shadow"/>
 <tile id="39" type="wall shadow"/>
 <tile id="40" type="chimney"/>
 <tile id="41" type="cafe sign"/>
 <tile id="42" type="cafe sign"/>
 <tile id="43" type="clinic sign"/>
 <tile id="44" type="clinic sign"/>
 <tile id="45" type="office sign"/>
 <tile id="46" type="office sign"/>
 <tile id="48" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="49" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="50" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="72" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="73" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="74" type="red roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="51" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="52" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="53" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="75" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="76" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="77" type="blue roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="54" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="55" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="56" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="78" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="79" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="80" type="green roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="57" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="58" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="59" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="81" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="82" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="83" type="slate roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="60" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="61" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="62" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="84" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="85" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="86" type="straw roof"><properties><property name="opaque" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="63" type="red bed"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="87" type="red bed"/>
 <tile id="64" type="blue bed"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="88" type="blue bed"/>
 <tile id="65" type="green bed"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="89" type="green bed"/>
 <tile id="66" type="cot"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="90" type="cot"/>
 <tile id="67" type="bookcase"/>
 <tile id="91" type="bookcase"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="68" type="medicines"/>
 <tile id="92" type="medicines"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="69" type="stove"/>
 <tile id="93" type="stove"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="70" type="plant"/>
 <tile id="94" type="plant"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="96" type="rug"/>
 <tile id="97" type="rug"/>
 <tile id="98" type="rug"/>
 <tile id="120" type="rug"/>
 <tile id="121" type="rug"/>
 <tile id="122" type="rug"/>
 <tile id="99" type="table"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="100" type="stool"/>
 <tile id="101" type="desk"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="102" type="desk"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="103" type="counter"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="104" type="counter"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="105" type="counter"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="106" type="counter"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="107" type="tree"/>
 <tile id="108" type="tree"/>
 <tile id="109" type="tree"/>
 <tile id="131" type="tree"/>
 <tile id="132" type="tree"/>
 <tile id="133" type="tree"/>
 <tile id="155" type="tree"/>
 <tile id="156" type="tree"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="157" type="tree"/>
 <tile id="110" type="blossom"/>
 <tile id="111" type="blossom"/>
 <tile id="112" type="blossom"/>
 <tile id="134" type="blossom"/>
 <tile id="135" type="blossom"/>
 <tile id="136" type="blossom"/>
 <tile id="158" type="blossom"/>
 <tile id="159" type="blossom"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="160" type="blossom"/>
 <tile id="113" type="apple tree"/>
 <tile id="114" type="apple tree"/>
 <tile id="115" type="apple tree"/>
 <tile id="137" type="apple tree"/>
 <tile id="138" type="apple tree"/>
 <tile id="139" type="apple tree"/>
 <tile id="161" type="apple tree"/>
 <tile id="162" type="apple tree"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="163" type="apple tree"/>
 <tile id="168" type="pond"/>
 <tile id="169" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="170" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="171" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="172" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="173" type="pond"/>
 <tile id="192" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="193" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="194" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="195" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="196" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="197" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="216" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="217" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="218" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="219" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="220" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="221" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="240" type="pond"/>
 <tile id="241" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="242" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="243" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="244" type="pond"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="245" type="pond"/>
 <tile id="174" type="fountain"/>
 <tile id="175" type="fountain"/>
 <tile id="176" type="fountain"/>
 <tile id="198" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="199" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="200" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="222" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="223" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="224" type="fountain"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="177" type="red stall"/>
 <tile id="178" type="red stall"/>
 <tile id="179" type="red stall"/>
 <tile id="201" type="red stall"/>
 <tile id="202" type="red stall"/>
 <tile id="203" type="red stall"/>
 <tile id="225" type="red stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="226" type="red stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="227" type="red stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="180" type="blue stall"/>
 <tile id="181" type="blue stall"/>
 <tile id="182" type="blue stall"/>
 <tile id="204" type="blue stall"/>
 <tile id="205" type="blue stall"/>
 <tile id="206" type="blue stall"/>
 <tile id="228" type="blue stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="229" type="blue stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="230" type="blue stall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="183" type="lamp"/>
 <tile id="207" type="lamp"><properties><property name="light" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="184" type="pine"/>
 <tile id="185" type="pine"/>
 <tile id="208" type="pine"/>
 <tile id="209" type="pine"/>
 <tile id="232" type="pine"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="233" type="pine"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="186" type="bench"/>
 <tile id="187" type="bench"/>
 <tile id="188" type="bush"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="189" type="rose bush"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="190" type="fence"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="191" type="barrel"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="264" type="bunting"/>
 <tile id="265" type="bunting"/>
 <tile id="266" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="267" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="268" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="269" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="270" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="271" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="272" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="273" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="274" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="275" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="276" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="277" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="290" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="291" type="stage"/>
 <tile id="292" type="stage"/>
 <tile id="293" type="stage"><properties><property name="light" type="bool" value="true"/></properties></tile>
 <tile id="294" type="stage"/>
 <tile id="295" type="stage"/>
 <tile id="296" type="stage"/>
 <tile id="297" type="stage"/>
 <tile id="298" type="stage"><properties><property name="light" type="bool" value="true"/></properties></tile>
 <tile id="299" type="stage"/>
 <tile id="300" type="stage"/>
 <tile id="301" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="314" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="315" type="stage"/>
 <tile id="316" type="stage"/>
 <tile id="317" type="stage"/>
 <tile id="318" type="stage"/>
 <tile id="319" type="stage"/>
 <tile id="320" type="stage"/>
 <tile id="321" type="stage"/>
 <tile id="322" type="stage"/>
 <tile id="323" type="stage"/>
 <tile id="324" type="stage"/>
 <tile id="325" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="338" type="stage"/>
 <tile id="339" type="stage"/>
 <tile id="340" type="stage"/>
 <tile id="341" type="stage"/>
 <tile id="342" type="stage"/>
 <tile id="343" type="stage"/>
 <tile id="344" type="stage"/>
 <tile id="345" type="stage"/>
 <tile id="346" type="stage"/>
 <tile id="347" type="stage"/>
 <tile id="348" type="stage"/>
 <tile id="349" type="stage"/>
 <tile id="362" type="stage"/>
 <tile id="363" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="364" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="365" type="stage"><properties><property name="light" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="366" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="367" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="368" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="369" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="370" type="stage"><properties><property name="light" type="bool" value="true"/><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="371" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="372" type="stage"><properties><property name="solid" type="bool" value="true"/></properties></tile>
 <tile id="373" type="stage"/>
</tileset>
