// Built from 761137a by scripts/freeze-planner.mjs. Do not edit.
function p(e,...t){return e.reduce((r,n,o)=>{let i=Cp(t[o-1]);return i===""&&/\n *$/.test(r)&&n.startsWith(`
`)?r.replace(/\n *$/,"")+n:r+i+n}).trim()}function g(...e){return br(e).join(", ")}function M(...e){return br(e).join(`

`)}function Cp(e){return br(e).join(`
`)}function br(e){return typeof e=="object"?e.flatMap(br):e===!1||e===void 0||e===""?[]:[String(e)]}var Mi=/^[A-Za-z_$][\w$]*$/,xr=/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;function y(e){return`'${e.replace(/['\\]/g,"\\$&").replace(xr,$r)}'`}function Ge(e){return e.replace(/[`\\]|\$(?=\{)/g,"\\$&").replace(xr,$r)}function F(e){return typeof e=="string"?y(e):Array.isArray(e)?`[${e.map(F).join(", ")}]`:typeof e!="object"||e===null?String(e):`{ ${Object.entries(e).map(([r,n])=>`${x(r)}: ${F(n)}`).join(", ")} }`}function qt({source:e,flags:t}){return!/\\| {2}|[^ -~]/.test(e.replace(/\\[dDsSwWbB\\]/g,""))?`/${e}/${t}`:`new RegExp(${y(e)}${t&&`, '${t}'`})`}function x(e){return Mi.test(e)?e:y(e)}function b(e,t,{optional:r=!1,inTemplate:n=!1}={}){return Mi.test(t)?`${e}${r?"?.":"."}${t}`:`${e}${r?"?.":""}[${n?wr(t):y(t)}]`}function wr(e){return`'${e.replace(/['"`\\{}<>&|*]|(?<=\/)\//g,$r).replace(xr,$r)}'`}function H(e,t){return/^[\p{L}\p{N} .,:;!?()%/_-]+$/u.test(t)?`${e}="${t}"`:`[${e.includes("-")?"attr.":""}${e}]="${wr(t)}"`}function X(e){if(/[{}]/.test(e)||e.search(xr)>=0)return`{{ ${wr(e)} }}`;let t={"&":"&amp;","<":"&lt;",">":"&gt;"};return e.replace(/[&<>@|*]/g,r=>t[r]??`&#${r.charCodeAt(0)};`)}function $r(e){return e.split("").map(t=>`\\u${t.charCodeAt(0).toString(16).padStart(4,"0")}`).join("")}import{posix as Ci}from"node:path";import pe from"typescript";var Rp={"@angular/common":"DatePipe DecimalPipe JsonPipe formatDate isPlatformServer","@angular/common/http":"HttpClient provideHttpClient","@angular/common/http/testing":"HttpTestingController provideHttpClientTesting","@angular/core":`ChangeDetectionStrategy Component ElementRef Injectable InjectionToken Injector
    PLATFORM_ID Provider afterNextRender computed inject input linkedSignal signal`,"@angular/core/testing":"TestBed","@angular/forms":`AbstractControl FormArray FormBuilder FormControl FormGroup ReactiveFormsModule
    ValidationErrors ValidatorFn Validators`,"@angular/forms/signals":"FieldTree FormField","@angular/router":"ActivatedRoute Router RouterLink Routes UrlTree provideRouter","@angular/router/testing":"RouterTestingHarness","arch-lib":`AppStatus ArchAsync BackgroundUseCase Failure Page PageRequest Result RunContext
    StreamUseCase SyncUseCase UseCase ViewModel command defineScope liveData liveState pager
    pauseWhileOpen provideArch provideViewModel query uiEvents withGlobalFailure withTransfer
    SharedScopes createScope provideScope unwrap`,"arch-lib/cache":"ReadUseCase Topics WriteUseCase","arch-lib/forms":`ArchChoices ArchField ArchPicker ArchProblems ArchRows ArchSubmit RowArray
    absoluteUrl decimal greaterThan lessThan requiredChoice requiredIf requiredText rowArray
    submission uuid wholeNumber`,"arch-lib/http":"apiMapping definedParams embedRecords patchBody","arch-lib/list":`ArchFilter ArchLabelPipe ArchPaginator ArchRef ArchRelated ArchSearch ArchSort
    ListQuery Lookup listState localPages lookup provideRelated queryRecords serverPages`,"arch-lib/reducer":"ReducerDefinition","arch-lib/router":"routeParam routePath scopedRoute","arch-lib/signal-forms":"ArchNullable ArchOptions signalSubmission validateWith","arch-lib/testing":"fakeUseCase flush replaceProvider testReducer testViewModel","arch-lib/ui":"ArchPagedList ConfirmationDialog confirmation","arch-lib/worker":"serveUseCase",rxjs:`BehaviorSubject EMPTY Observable defer expand firstValueFrom map of repeat switchMap take
    takeLast throwError`},Ep={"@angular/core":"Service","@angular/forms/signals":"applyEach disabled email form max maxLength min minLength pattern required"},yt=zt(Rp),vr=zt(Ep);function zt(e){return new Map(Object.entries(e).flatMap(([t,r])=>r.split(/\s+/).map(n=>[n,t])))}function Je(e,t={}){let r=e.map(o=>({file:o,...Ri(o.path.endsWith(".ts")?o.content:"")})),n=new Map([...vr,...yt,...Object.entries(t)]);for(let{file:o,exported:i}of r)for(let s of i)n.set(s,o.path);return r.map(({file:o,free:i})=>{let s=new Map;for(let c of i.sort()){let d=n.get(c);if(d===void 0)continue;let m=d.startsWith("/")?Sr(o.path,d):d;s.set(m,[...s.get(m)??[],c])}let a=[...s].sort(([c],[d])=>Fr(c)<Fr(d)?-1:1).map(([c,d])=>`import { ${d.join(", ")} } from ${y(c)};
`),l=a.length&&!o.content.startsWith("import ")?`
`:"";return{...o,content:a.join("")+l+o.content}})}function kr(e,t,r){let n=Ri(e).free.filter(c=>r.includes(c)).sort();if(n.length===0)return e;let o=c=>`import { ${c.sort().join(", ")} } from ${y(t)};
`,i=[...e.matchAll(/^import ([^;]*?) from '(.*)';\n/gm)],s=i.find(([,c,d])=>d===t&&c.startsWith("{"));if(s)return e.replace(s[0],()=>o([...s[1].match(/[^\s{},]+/g)??[],...n]));let a=i.filter(([,,c])=>Fr(c)<Fr(t)).at(-1),l=a?a.index+a[0].length:0;return e.slice(0,l)+o(n)+(i.length?"":`
`)+e.slice(l)}function Sr(e,t){let r=Ci.relative(Ci.dirname(e),t).replace(/\.ts$/,"");return r.startsWith("../")?r:`./${r}`}function Fr(e){return e.startsWith(".")?`~${e}`:e}function Ri(e){let t=[],r=new Set,n=new Set,o=i=>{if(!pe.isIdentifier(i))return void pe.forEachChild(i,o);let s=i.parent;s.propertyName!==i&&(s.name!==i||pe.isShorthandPropertyAssignment(s)?n.add(i.text):Op(s)&&(r.add(i.text),pe.getCombinedModifierFlags(s)&pe.ModifierFlags.Export&&t.push(i.text)))};return o(pe.createSourceFile("file.ts",e,pe.ScriptTarget.Latest,!0)),{exported:t,free:[...n].filter(i=>!r.has(i))}}function Op(e){return!(pe.isClassElement(e)||pe.isTypeElement(e)||pe.isPropertyAssignment(e)||pe.isPropertyAccessExpression(e))}import{existsSync as Lp,readFileSync as Np}from"node:fs";import{dirname as Ei,join as Oi}from"node:path";function Bn(e,t=process.cwd()){return["angular.json",".angular.json","nx.json"].some(n=>Lp(Oi(t,n))&&e.read(n)?.equals(Np(Oi(t,n))))?t:Ei(t)===t?void 0:Bn(e,Ei(t))}import Vr from"typescript";import Ip from"typescript";function Ni(e,t){let r=e.statements.find(Ip.isImportDeclaration);return{indent:Li(e.text)??Li(t())??"  ",quote:r?.moduleSpecifier.getText()[0]??"'",semicolon:r&&!r.getText().endsWith(";")?"":";"}}function Li(e){return/^(\t| {2,})(?=[^\s*])/m.exec(e)?.[1]}function Un(e,t){return/^[ \t]*/.exec(e.slice(e.lastIndexOf(`
`,t-1)+1,t))?.[0]??""}function Ii(e,t="'"){let r=JSON.stringify(e);return t==='"'?r:`'${r.slice(1,-1).replace(/\\"/g,'"').replace(/'/g,"\\'")}'`}import{SchematicsException as Vp}from"@angular-devkit/schematics";import{parse as qp,printParseErrorCode as ug}from"jsonc-parser";function ji(e){let t=e.root.subfiles;return t.includes("nx.json")&&!t.includes("angular.json")}import{isUtf8 as jp}from"node:buffer";function Wn(e,...t){return{mark:Buffer.from(t),decode:r=>r.toString(e),encode:r=>Buffer.from(r,e)}}var Ap=[Wn("utf8",239,187,191),Wn("utf16le",255,254),{mark:Buffer.from([254,255]),decode:e=>Buffer.from(e).swap16().toString("utf16le"),encode:e=>Buffer.from(e,"utf16le").swap16()}];function Ai(e,t){let r=e.read(t)??Buffer.alloc(0),n=Ap.find(({mark:o})=>r.subarray(0,o.length).equals(o))??Wn(jp(r)?"utf8":"latin1");return[n.decode(r.subarray(n.mark.length)),n]}function A(e,t){return Ai(e,t)[0]}function Kn(e){return(e.match(/\r\n/g)?.length??0)*2>(e.match(/\n/g)?.length??0)?`\r
`:`
`}function Vi(e,t,r){let[n,o]=Ai(e,t),i=Kn(n),s="",a=0;for(let{start:l,end:c=l,text:d}of[...r].sort((m,f)=>m.start-f.start))s+=n.slice(a,l)+d.replace(/\r?\n/g,i),a=c;s+=n.slice(a),s!==n&&e.overwrite(t,Buffer.concat([o.mark,o.encode(s)]))}function Tr(e){if(ji(e))return"/nx.json";let t=["/angular.json","/.angular.json"].find(r=>e.exists(r));if(t)return t;throw new Vp("No angular.json was found. Run this in an Angular CLI or Nx workspace.")}function Hn(e,t){return qp(A(e,t))}function bt(e){let t=Hn(e,"/package.json");return{...t?.devDependencies,...t?.dependencies}}function Pr(e,t){return Hn(e,`/node_modules/${t}/package.json`)?.version}function Mr(e,t){return t in bt(e)||Pr(e,t)!==void 0}function qi(e){let t=Pr(e,"@angular/core")??bt(e)["@angular/core"];return Number(/^[\s^~>=v]*(\d+)/.exec(t??"")?.[1]??21)}import{posix as _n}from"node:path";import{distance as zp}from"fastest-levenshtein";function Cr(e,t){let r=e.slice(0,100).toLowerCase(),[n]=t.map(o=>({candidate:o,slips:zp(r,o.toLowerCase())})).filter(({candidate:o,slips:i})=>i<=Math.max(2,o.length/2)||r.length>2&&o.toLowerCase().startsWith(r)).sort((o,i)=>o.slips-i.slips);return n?.candidate}function Pe(e,t){let r=Cr(e,t),n=t.slice(0,30).join(", ")+(t.length>30?", \u2026":"");return`${r===void 0?"":`Did you mean "${r}"? `}Choose from: ${n}.`}function Me(e){let{tree:t,workspace:r}=e;return Object.entries(r.projects??{}).map(([n,o])=>{let i=he(o.root??""),s=o.projectType?o.projectType==="library":e.isNx&&t.exists(`${i}/tsconfig.lib.json`),a=he(o.sourceRoot??`${i}/src`),l=_n.join(a,s?"lib":"app");return{...e,name:n,isLibrary:s,root:i,sourceRoot:a,codeRoot:l,config:o}})}function Rr(e){return e.filter(t=>{let{build:r,e2e:n}=$t(t),o=()=>Object.values($t(t)).some(({builder:i})=>i?.includes("angular"))||/@angular\//.test(A(t.tree,`${t.sourceRoot}/main.ts`));return!t.isLibrary&&(t.isNx?o():r||!n)})}function $t({config:e}){return e.architect??e.targets??{}}function Dt(e,t,r,n=[]){let o=n.includes(t)?void 0:$t(e)[t];if(!o)return[];let{builder:i="",configurations:s,defaultConfiguration:a=""}=o,l={...o.options,...s?.[r??a]},m=["target","devServerTarget",...(n[0]??t)==="build"?["buildTarget","browserTarget"]:[]].map(h=>l[h]).find(h=>typeof h=="string")?.split(":")??[],[f,u]=[e.name,""].includes(m[0])?m.slice(1):m;return[{name:t,builder:i,options:l},...f?Dt(e,f,u,[...n,t]):[]]}function xt(e,t,r){return Dt(e,t,r).reduceRight((n,{options:o})=>({...n,...o,...o.port===0&&"port"in n&&{port:n.port}}),{})}function Er(e){return Dt(e,"build").flatMap(({name:t})=>{let{options:r={},configurations:n={}}=$t(e)[t];return[r,...Object.values(n)]})}function he(e){return _n.resolve("/",e.replaceAll("\\","/"))}function Dp(e,t){return`${t}/`.startsWith(_n.join(e,"/"))}function zi(e,t){let r=({root:i,sourceRoot:s})=>[s,i].find(a=>a!=="/"&&Dp(a,t))?.length??0,[n,o]=e.filter(r).sort((i,s)=>r(s)-r(i));return o&&r(o)===r(n)?void 0:n}import Nr from"typescript";import L from"typescript";import{posix as Gn}from"node:path";import wt from"typescript";import{posix as Bp}from"node:path";var Di=new WeakMap;function Bi({workspace:e,name:t,tree:r},n,o,i){let s=Di.get(e)??new Map,a=/^[.#]/.test(n),l=JSON.stringify([t,n,a&&Bp.dirname(o)]),c=s.get(l);if(c===void 0?s.has(l)&&!a:r.exists(c))return c;let d=i();return Di.set(e,s.set(l,d)),d}import Or from"typescript";var Ui=new WeakMap;function Wi({workspace:e},t,r){let n=Ui.get(e)??new Map,o=n.get(t);if(o?.file.text===r)return o;let i=Or.createSourceFile(t,r,Or.ScriptTarget.Latest,!0),s={file:i,error:Ki(i)};return Ui.set(e,n.set(t,s)),s}function Ki(e){return e.flags&Or.NodeFlags.ThisNodeHasError?e:Or.forEachChild(e,Ki)}var Z=class{constructor(t){this.project=t;let r=n=>Up(t,n);this.host={useCaseSensitiveFileNames:!0,fileExists:r,readFile:n=>r(n)?A(t.tree,n):void 0,readDirectory:()=>[]},this.options={...this.readOptions(),moduleResolution:wt.ModuleResolutionKind.Bundler},this.projects=Me(t),this.replaced=new Set(Er(t).flatMap(n=>n.fileReplacements??[]).map(({replace:n=""})=>he(n)))}project;parsed=new Map;unread=[];host;options;replaced;projects;file(t){return this.parsed.has(t)||this.parsed.set(t,this.parse(t)),this.parsed.get(t)}explain(t){return[t,...this.unread].join(" ")}isEditable(t){let r=this.ownerOf(t.getSourceFile().fileName);return!r||r.name===this.project.name}ownerOf(t){return zi(this.projects,t)}locate(t,r){let n=r?.getSourceFile().fileName??"/main.ts";return Bi(this.project,t,n,()=>this.resolve(t,n))}*reachableFrom(t,r=200){let n=new Set([t]);for(let o of n){let i=this.file(o);if(i){yield i;for(let{fileName:s}of wt.preProcessFile(i.text).importedFiles){let a=n.size<r&&this.locate(s,i);a&&n.add(a)}}}}resolve(t,r){let n={...this.host,fileExists:i=>!i.includes("/node_modules/")&&this.host.fileExists(i)},o=wt.resolveModuleName(t,r,this.options,n).resolvedModule;return o&&!o.resolvedFileName.endsWith(".d.ts")?o.resolvedFileName:void 0}parse(t){if(this.replaced.has(t)){this.unread.push(`${t.slice(1)} is swapped by "fileReplacements".`);return}let r=this.host.readFile(t);if(r===void 0)return;let{file:n,error:o}=Wi(this.project,t,r);if(!o)return n;this.unread.push(`There is a syntax error near ${Ze(o)}.`)}readOptions(){let{root:t}=this.project,r=[xt(this.project,"build").tsConfig,`${t}/tsconfig.app.json`,`${t}/tsconfig.lib.json`,"tsconfig.json","tsconfig.base.json"].filter(n=>typeof n=="string").map(he).find(n=>this.host.fileExists(n));return r?this.optionsIn(r):{}}optionsIn(t){let r=wt.readConfigFile(t,n=>this.host.readFile(n)).config;return wt.parseJsonConfigFileContent(r,this.host,Gn.dirname(t)).options}};function Up({tree:e},t){try{return e.get(t)!==null}catch{return!1}}function _(e,t){let r=[],n=o=>{t(o)&&r.push(o),wt.forEachChild(o,n)};return n(e),r}function Ze(e){let t=e.getSourceFile();return`${t.fileName.slice(1)}:${t.getLineAndCharacterOfPosition(e.getStart()).line+1}`}function Bt(e,t){let r=Gn.relative(Gn.dirname(e),t).replace(/\.ts$/,"");return r.startsWith("../")?r:`./${r}`}function Y({name:e}){return e&&(L.isIdentifier(e)||L.isStringLiteralLike(e))?e.text:void 0}function Ye(e,t){for(let r=t;r;r=r.parent){let n=Wp(r)?.get(e);if(n)return n}}var Hi=new WeakMap;function Wp(e){let t=Hi.get(e);if(t)return t;let r=L.isFunctionLike(e)?e.parameters.flatMap(Zn):L.isSourceFile(e)||L.isBlock(e)||L.isModuleBlock(e)?e.statements.flatMap(Jn):void 0;if(!r)return;let n=new Map(r.map(o=>[Y(o),o]));return Hi.set(e,n),n}function Jn(e){if(L.isVariableStatement(e))return e.declarationList.declarations.flatMap(Zn);if(L.isImportDeclaration(e)&&e.importClause){let{namedBindings:t}=e.importClause;if(!t)return[e.importClause];let r=L.isNamedImports(t)?t.elements:[t];return[e.importClause,...r]}return L.isFunctionDeclaration(e)||L.isClassDeclaration(e)||L.isEnumDeclaration(e)?[e]:[]}function Zn(e){return L.isObjectBindingPattern(e.name)?e.name.elements.flatMap(Zn):[e]}function _i(e){return e.parent.flags&L.NodeFlags.Const?!1:_(e.getSourceFile(),L.isBinaryExpression).some(({left:t,operatorToken:r})=>r.kind===L.SyntaxKind.EqualsToken&&t.getText()===Y(e))}function Gi(e){let t="body"in e?e.body:void 0;if(!t||!L.isBlock(t))return t;let r=_(t,L.isReturnStatement).filter(n=>L.findAncestor(n,L.isFunctionLike)===e);return r.length===1?r[0].expression:void 0}function Ji({parent:e}){let t=e.parent;if(!L.isCallExpression(t)||t.arguments[0]!==e)return;let{expression:r}=t;return L.isPropertyAccessExpression(r)&&r.name.text==="then"?r.expression:void 0}function Ce(e,t){return L.canHaveModifiers(e)&&!!L.getModifiers(e)?.some(r=>r.kind===t)}import Yn from"typescript";function Lr(e){return Yn.isObjectLiteralExpression(e)?e.properties:e.elements}function Zi(e,t,r,n){let o=Lr(e);if(o.length===0)return[Hp(e,r,n)];let{text:i}=e.getSourceFile(),s=t>=o.length,a=o[s?o.length-1:t],l=Un(i,a.getStart()),c=Qi(r,l,n);return i.slice(a.pos,a.getStart()).includes(`
`)?s?o.hasTrailingComma?[{start:Qe(i,o.end),text:`
${l}${c},`}]:[{start:a.end,text:","},{start:Qe(i,a.end),text:`
${l}${c}`}]:[{start:Qe(i,a.pos),text:`
${l}${c},`}]:s?[{start:a.end,text:`, ${c}`}]:[{start:a.getStart(),text:`${c}, `}]}function Yi(e,t){let r=Lr(e),{text:n}=e.getSourceFile(),o=r.indexOf(t),i=o===r.length-1,s=n.slice(t.pos,t.getStart()).includes(`
`),a=s?Qe(n,t.pos):t.pos,l=Qe(n,Kp(t));if(r.length===1&&a===t.pos&&!n.slice(l,e.end-1).trim())return[{start:a,end:e.end-1,text:""}];if(!i&&o===0&&!s){let d=/^ */.exec(n.slice(l))?.[0]??"";return[{start:t.getStart(),end:l+d.length,text:""}]}return[...i&&o>0&&!r.hasTrailingComma?[{start:t.pos-1,end:t.pos,text:""}]:[],{start:a,end:l,text:""}]}function Kp(e){let t=e.getSourceFile().text.slice(e.end);return e.end+(/^(\s|\/\*([^*]|\*(?!\/))*\*\/|\/\/[^\n]*\n)*,/.exec(t)?.[0].length??0)}function Hp(e,t,r){let{text:n,fileName:o}=e.getSourceFile(),[i,s]=[e.getStart()+1,e.end-1],a=n.slice(i,s);if(!`${a}${t}`.includes(`
`))return{start:s,text:Yn.isArrayLiteralExpression(e)?t:` ${t} `};let l=Un(n,e.getStart()),c=o.endsWith(".json")?"":",";return{start:i+a.trimEnd().length,end:s,text:`
${l}${r}${Qi(t,l+r,r)}${c}
${l}`}}function Qi(e,t,r){return e.replace(/\n(\t*)/g,(n,o)=>`
${t}${r.repeat(o.length)}`)}function Qe(e,t){return Yn.getTrailingCommentRanges(e,t)?.at(-1)?.end??t}var Xe=class{constructor(t,r){this.project=t;this.place=r;this.file=r.getSourceFile(),this.path=this.file.fileName,this.style=Ni(this.file,()=>A(t.tree,Tr(t.tree)))}project;place;path;style;file;edits=[];imports=new Map;import(t,r){let n=this.namedImports(r).flatMap(({elements:s})=>[...s]).find(s=>!s.isTypeOnly&&(s.propertyName??s.name).text===t);if(n)return n.name.text;let o=t;for(let s=2;Ye(o,this.place);s++)o=`${t}${s}`;let i=this.imports.get(r)??new Set;return this.imports.set(r,i.add(o===t?t:`${t} as ${o}`)),o}string(t){return Ii(t,this.style.quote)}insert(t,r,n=Lr(t).length){this.edits.push(...Zi(t,n,r,this.style.indent))}remove(t,r){this.edits.push(...Yi(t,r))}replace(t,r){this.edits.push({start:t.getStart(),end:t.end,text:r})}insertText(t,r){this.edits.push({start:t,text:r})}apply(){for(let[t,r]of this.imports)this.addImport(t,[...r].join(", "));Vi(this.project.tree,this.path,this.edits)}addImport(t,r){let[n]=this.namedImports(t);if(n)return this.insert(n,r);let o=`import { ${r} } from ${this.string(t)}${this.style.semicolon}`,i=this.file.statements.filter(Nr.isImportDeclaration),s=l=>l.startsWith(".")?2:l.startsWith("@angular/")?0:1,a=i.filter(l=>s(Xi(l))<=s(t)).at(-1)??i.at(-1);a?this.insertText(Qe(this.file.text,a.end),`
${o}`):this.insertText(this.file.statements[0].getStart(this.file,!0),`${o}

`)}namedImports(t){return this.file.statements.filter(Nr.isImportDeclaration).filter(r=>Xi(r)===t).flatMap(({importClause:r})=>r?.namedBindings&&!Nr.isTypeOnlyImportDeclaration(r)?[r.namedBindings]:[]).filter(Nr.isNamedImports)}};function Xi({moduleSpecifier:e}){return e.getText().slice(1,-1)}import Wt from"typescript";import et from"typescript";import de from"typescript";var Re=class e{constructor(t,r=""){this.from=t;this.name=r}from;name;member(t){return new e(this.from,this.name?`${this.name}.${t}`:t)}};function V(e){return e!==void 0&&!(e instanceof Re)}function S(e,t){return V(e)&&t(e)}function Ut(e,t){if(!de.isStringLiteralLike(t))return;let r=e.locate(t.text,t);return r?e.file(r):t.text.startsWith(".")?void 0:new Re(t.text)}function es(e,t){let r=de.findAncestor(t,de.isImportDeclaration),n=r&&Ut(e,r.moduleSpecifier);if(de.isNamespaceImport(t))return n;let o=de.isImportClause(t)?"default":(t.propertyName??t.name).text;return Ir(e,n,o)}function Ir(e,t,r,n=[]){if(t instanceof Re)return t.member(r);if(!S(t,de.isSourceFile)||n.includes(t))return;let o=(a,l)=>Ir(e,Ut(e,a),l,[...n,t]),i=[];for(let a of t.statements)if(de.isExportAssignment(a)){if(r==="default")return a.expression}else if(de.isExportDeclaration(a)){let{exportClause:l,moduleSpecifier:c}=a;if(l&&de.isNamedExports(l)){let d=l.elements.find(f=>f.name.text===r),m=(d?.propertyName??d?.name)?.text;if(!m)continue;return c?o(c,m):Ye(m,t)}if(!c)continue;if(!l)i.push(c);else if(l.name.text===r)return Ut(e,c)}else if(Ce(a,de.SyntaxKind.DefaultKeyword)){if(r==="default")return a}else if(Ce(a,de.SyntaxKind.ExportKeyword)&&Jn(a).some(l=>Y(l)===r))return Ye(r,t);let s=r==="default"?[]:i.map(a=>o(a,r));return s.find(V)??s.find(a=>a!==void 0)}function tt(e,t,r,n=[]){let o=e.resolve(S(t,et.isSpreadElement)?t.expression:t),i=V(o)?rs(o):void 0;if(!i)r(o);else if(!n.includes(o))for(let s of i)tt(e,s,r,[...n,o])}function ts(e,t){let r=[];return tt(e,t,n=>r.push(n)),r}function vt(e,t){let r=new Set,n=e.resolve(t);for(;S(n,et.isCallExpression)&&!r.has(n);)r.add(n),n=e.resolve(rs(n)?.[0]);return S(n,et.isArrayLiteralExpression)&&e.sources.isEditable(n)?n:void 0}function rs(e){if(et.isArrayLiteralExpression(e))return e.elements;if(et.isConditionalExpression(e))return[e.whenTrue,e.whenFalse];if(!et.isCallExpression(e)||!et.isPropertyAccessExpression(e.expression))return;let{expression:t,name:r}=e.expression;return r.text==="concat"?[t,...e.arguments]:void 0}function ns(e,t,r,n,o){let{project:i}=e.sources,s=e.resolve(t);if(!S(s,Wt.isObjectLiteralExpression)||!e.sources.isEditable(s))return;let a=e.member(s,r);if(a==="absent"){let d=new Xe(i,s),m=n(d),f=m.includes(`
`)?`${`
${m},`.replaceAll(`
`,`
	`)}
`:m;return d.insert(s,`${r}: [${f}]`),d}if(!V(a)||!Wt.isExpression(a)||!e.sources.isEditable(a))return;let l=vt(e,a),c=new Xe(i,l??a);if(l)c.insert(l,n(c),o?.(l));else{let d=Wt.isShorthandPropertyAssignment(a.parent)?`${r}: `:"",[m,f]=Wt.isConditionalExpression(a)||Wt.isBinaryExpression(a)?"()":["",""];c.insertText(a.getStart(),`${d}[${n(c)}, ...${m}`),c.insertText(a.end,`${f}]`)}return c}import os from"typescript";import P from"typescript";var jr=class{constructor(t){this.sources=t}sources;passed=new Map;underway=new Set;resolve(t){return V(t)?this.once(t,()=>{let r=this.step(t);return r===t?t:this.resolve(r)}):t}once(t,r){if(!this.underway.has(t)){this.underway.add(t);try{return r()}finally{this.underway.delete(t)}}}member(t,r){let n=this.resolve(t);if(n instanceof Re||S(n,P.isSourceFile))return Ir(this.sources,n,r);if(S(n,P.isClassLike)||S(n,P.isEnumDeclaration))return[...n.members].filter(o=>Y(o)===r).at(-1);if(S(n,P.isObjectLiteralExpression)){for(let o of[...n.properties].reverse())if(P.isSpreadAssignment(o)){let i=this.once(o,()=>this.member(o.expression,r));if(i!=="absent")return i}else if(Y(o)===r)return P.isPropertyAssignment(o)?o.initializer:P.isShorthandPropertyAssignment(o)?o.name:o;return"absent"}}get(t,r){let n=this.member(t,r);return n==="absent"?void 0:n}text(t){let r=this.resolve(t);if(S(r,P.isStringLiteralLike))return r.text;if(!V(r))return;let n=this.once(r,()=>{if(P.isBinaryExpression(r)&&r.operatorToken.kind===P.SyntaxKind.PlusToken)return[this.text(r.left),this.text(r.right)];if(!P.isTemplateExpression(r))return;let o=r.templateSpans.map(i=>[this.text(i.expression),i.literal.text]);return[r.head.text,...o.flat()]});return n?.includes(void 0)?void 0:n?.join("")}packageExport(t){let r=S(t,P.isCallExpression)?this.resolve(t.expression):t;return r instanceof Re?r:void 0}calls(t,r,...n){let o=S(t,P.isCallExpression)?this.packageExport(t):void 0;return o?.from===r&&n.includes(o.name)}call(t,r=[]){let n=this.resolve(t);if(S(n,P.isFunctionLike))return n.parameters.forEach((o,i)=>{let s=r[i]??o.initializer;this.passed.set(o,o.dotDotDotToken?void 0:s)}),Gi(n)}metadata(t,r){let n=this.resolve(t),o=(S(n,P.isClassLike)?P.getDecorators(n)??[]:[]).map(({expression:i})=>i).filter(P.isCallExpression).find(i=>this.calls(i,"@angular/core",r));return this.resolve(o?.arguments[0])}step(t){if(P.isParenthesizedExpression(t)||P.isAssertionExpression(t)||P.isSatisfiesExpression(t)||P.isNonNullExpression(t)||P.isAwaitExpression(t))return t.expression;if(P.isIdentifier(t))return Ye(t.text,t);if(P.isImportSpecifier(t)||P.isImportClause(t)||P.isNamespaceImport(t))return es(this.sources,t);if(P.isVariableDeclaration(t))return _i(t)?void 0:t.initializer;if(P.isPropertyDeclaration(t)||P.isEnumMember(t))return t.initializer;if(P.isParameter(t))return this.passed.get(t)??Ji(t);if(P.isBindingElement(t)){let r=Y({name:t.propertyName??t.name});return r&&!t.dotDotDotToken?this.get(t.parent.parent,r):void 0}if(P.isPropertyAccessExpression(t))return this.get(t.expression,t.name.text);if(P.isElementAccessExpression(t)){let r=this.text(t.argumentExpression);return r===void 0?void 0:this.get(t.expression,r)}return P.isCallExpression(t)?this.stepIntoCall(t):t}stepIntoCall(t){let{expression:r,arguments:n}=t;return r.kind===P.SyntaxKind.ImportKeyword?n[0]&&Ut(this.sources,n[0]):r.getText()==="Object.freeze"?n[0]:P.isPropertyAccessExpression(r)&&r.name.text==="then"?this.call(n[0],[r.expression]):this.call(r,n)??t}};function Ee(e){if(e.isLibrary)return`"${e.name}" is a library, which an app has to set up.`;let{browser:t,main:r}=xt(e,"build"),n=he([t,r].find(i=>typeof i=="string")??`${e.sourceRoot}/main.ts`),o=new jr(new Z(e));for(let i of o.sources.reachableFrom(n)){let[s,...a]=_(i,os.isCallExpression).flatMap(l=>_p(o,l)??[]);if(s)return a.every(({root:l})=>l&&o.resolve(l)===o.resolve(s.root))?s:`The app starts in more than one way (${Ze(s.call)}).`}return o.sources.explain(`No call of bootstrapApplication or bootstrapModule was found from ${n.slice(1)}.`)}function _p(e,t){let[r,n]=t.arguments;if(e.calls(t,"@angular/platform-browser","bootstrapApplication"))return{code:e,call:t,root:n,isModule:!1,component:e.resolve(r)};let{expression:o}=t;if(!os.isPropertyAccessExpression(o)||o.name.text!=="bootstrapModule")return;let[i]=ts(e,e.get(e.metadata(r,"NgModule"),"bootstrap"));return{code:e,call:t,root:r,isModule:!0,component:i}}import Qn from"typescript";function Xn(e,t,r){let n=new Set,o=(a,...l)=>l.map(c=>e.member(a,c)).filter(c=>c!=="absent"),i=a=>{for(let l of a)tt(e,l,c=>{let d=e.get(c,"ngModule")??c;e.metadata(d,"NgModule")&&s(d)});a.forEach(s)},s=a=>tt(e,a,l=>{if(l&&n.has(l))return;n.add(l),r(l);let c=e.metadata(l,"NgModule");c?(i(o(c,"imports","exports")),o(c,"providers").forEach(s)):S(l,Qn.isObjectLiteralExpression)?o(l,"ngModule","providers").forEach(s):S(l,Qn.isCallExpression)&&(e.calls(l,"@angular/core","importProvidersFrom")?i(l.arguments):e.calls(l,"@angular/core",...Gp)&&l.arguments.forEach(s))});s(t)}var Gp=["makeEnvironmentProviders","mergeApplicationConfig"];function Kt(e,t){let r=[];return t&&Xn(e,t,n=>r.push(n)),r}function Ht(e,t){let r=S(t,Qn.isObjectLiteralExpression)&&e.get(t,"provide");return e.packageExport(r?e.resolve(r):t)?.name}function Ar(e,t){return/^(@angular\/|arch-lib(\/|$))/.test(e.packageExport(t)?.from??"")}function to(e){let t=Ee(e);return typeof t!="string"&&ro(t,()=>"provider")!==void 0}function ro(e,t){let{code:r,call:n,root:o,isModule:i}=e;if(o)return eo(r,i?r.metadata(o,"NgModule"):o,t);if(n.arguments.length!==1||Vr.isSpreadElement(n.arguments[0]))return;let s=new Xe(r.sources.project,n);return s.insertText(n.arguments[0].end,`, { providers: [${t(s)}] }`),s}function eo(e,t,r,n=[]){let o=e.resolve(t);if(n.includes(o))return;if(S(o,Vr.isCallExpression)&&e.calls(o,"@angular/core","mergeApplicationConfig"))return o.arguments.map(a=>eo(e,a,r,[...n,o])).find(Boolean);let i=Jp(e,o),s=i&&eo(e,i,r,[...n,o]);return s||ns(e,o,"providers",r,({elements:a})=>{let l=a.findIndex(c=>!/^provide\w+Feature\d*\(\)$/.test(c.getText())&&!Ar(e,e.resolve(c)));return l<0?a.length:l})}function Jp(e,t){return vt(e,e.get(t,"providers"))?.elements.filter(Vr.isSpreadElement).map(({expression:r})=>r).filter(Vr.isPropertyAccessExpression).find(({name:r})=>r.text==="providers")?.expression}import{posix as is}from"node:path";import no from"typescript";function oo(e,t){let r=e.metadata(t,"Component");if(!S(r,no.isObjectLiteralExpression))return;let n=e.text(e.get(r,"templateUrl"));if(n!==void 0){let{tree:i}=e.sources.project,s=is.resolve(is.dirname(r.getSourceFile().fileName),n);return i.exists(s)?{path:s,text:A(i,s)}:void 0}let o=e.resolve(e.get(r,"template"));return S(o,no.isStringLiteralLike)?{literal:o,text:o.text}:S(o,no.isTemplateExpression)?{literal:o,text:o.getText()}:void 0}function io(e){let t=Ee(e);return typeof t=="string"?void 0:oo(t.code,t.component)}function qr(e){return e.replace(/<!--[^]*?-->/g,"")}import{posix as Zp}from"node:path";function*ss({tree:e,sourceRoot:t},r,n){let o=[e.getDir(t)];for(let i=0;i<Math.min(o.length,100);i++){let s=o[i];yield*s.subfiles.filter(l=>r.test(l)).map(l=>Zp.join(s.path,l));let a=s.subdirs.filter(l=>l!=="node_modules"&&!n.test(l));o.push(...a.map(l=>s.dir(l)))}}var as=["css","scss","sass","less","none"],we=e=>({...Yp(e),...e.earlier});function Yp(e){let{tree:t,config:r,codeRoot:n}=e,o=ls(e,"component"),i=qi(t),a=t.getDir(n).subfiles,l=a.find(m=>m.endsWith(".ts")),c=o.style??xt(e,"build").inlineStyleLanguage,d=o.type===void 0?!a.includes("app.ts")&&a.some(m=>/\.(component|module)\.ts$/.test(m)):o.type!=="";return{prefix:typeof o.prefix=="string"?o.prefix:r.prefix??"",style:as.find(m=>m===c)??as.find(m=>a.some(f=>f.endsWith(`.${m}`)))??"css",fileNameStyle:d?"2016":"2025",lineEnding:Kn(A(t,l?`${n}/${l}`:Tr(t))),skipTests:o.skipTests===!0||Qp(e),angular:i,serviceDecorator:i<22||ls(e,"service").injectable===!0?"Injectable":"Service"}}function Qp(e){let{isNx:t,tree:r,root:n}=e;return t&&!r.exists(`${n}/tsconfig.spec.json`)&&!("test"in $t(e))}function ls({workspace:e,config:t},r){return[e.schematics,t.schematics].reduce((n,o)=>({...n,...o?.[`@schematics/angular:${r}`],...o?.["@schematics/angular"]?.[r],...o?.[`@nx/angular:${r}`],...o?.["@nx/angular"]?.[r]}),{})}function _t(e){let t=new WeakMap;return(r,...n)=>{let o=t.get(r)??new Map;t.set(r,o);let i=JSON.stringify(n);return o.has(i)||o.set(i,e(r,...n)),o.get(i)}}import zr from"typescript";import rt from"typescript";var Xp=["canMatch","canLoad","canActivate","canActivateChild"];function cs(e,t){let r=t.properties.filter(rt.isSpreadAssignment).map(({expression:o})=>o).filter(o=>!S(e.resolve(o),rt.isObjectLiteralExpression)).filter(o=>/canActivate|canMatch|guard/i.test(o.getText()));return[...Xp.flatMap(o=>{let i=t.properties.find(a=>a.name?.getText()===o),s=S(i,rt.isPropertyAssignment)?i.initializer:e.get(t,o);return ps(e,o,s)}),...r.map(o=>so(void 0,o,!1))].filter(({node:o})=>!ed(o))}function ed(e){return rt.isPropertyAccessExpression(e)&&e.name.text==="canMatch"}function ps(e,t,r,n=[]){if(!V(r))return[];let o=e.resolve(r);return!S(o,rt.isArrayLiteralExpression)||n.includes(o)?[so(t,r,!0)]:o.elements.flatMap(i=>rt.isSpreadElement(i)?ps(e,t,i.expression,[...n,o]):[so(t,i,!1)])}function so(e,t,r){let n=t.getText().replace(/^mapToCan\w+\(\s*\[\s*/,""),o=rt.isFunctionLike(t)?void 0:/^[\w$.]+/.exec(n)?.[0];return{key:e,node:t,isList:r,name:o}}var td={array:void 0,routes:[ds(0)]};function rd(e){return e.split("/").filter(Boolean)}function ao(e,t,r=[]){let n=[];return t&&Xn(e,t,o=>{if(!V(o))return;let i=(...a)=>e.calls(o,"@angular/router",...a),s=i("provideRouter","RouterModule.forRoot");if(zr.isCallExpression(o)&&(s||i("RouterModule.forChild")))n.push({...Dr(e,o.arguments[0],r),provider:o,isRoot:s});else if(Ht(e,o)==="ROUTES"){let a=e.get(o,"useValue")??e.call(e.get(o,"useFactory"));n.push({...Dr(e,a,r),provider:o,isRoot:s})}}),n}function Dr(e,t,r){let n=vt(e,t),o=[],i=(s,a)=>tt(e,s,l=>o.push(...nd(e,l,a,r)));if(n?.elements.forEach(i),e.resolve(t)!==n||!n){let s=o.length;i(t,n?.elements.length??0),o.splice(s,s)}return{array:n,routes:o}}function nd(e,t,r,n){let i=S(t,zr.isCallExpression)&&e.calls(t,"arch-lib/router","scopedRoute")?e.resolve(t.arguments[0]):t;if(!S(i,zr.isObjectLiteralExpression)||n.includes(i))return[ds(r)];let s=f=>e.get(i,f);if((e.text(s("outlet"))??"primary")!=="primary")return[];let a=e.text(s("path")),[l,c]=[s("children"),s("loadChildren")],d=[...n,i],m=l&&[Dr(e,l,d)];return[{object:i,index:r,segments:a===void 0?void 0:rd(a),matchesFully:e.text(s("pathMatch"))==="full",isRedirect:!!s("redirectTo"),isLazy:!!c,guards:cs(e,i),component:sd(s("component")??s("loadComponent")),children:l||c?()=>m??=id(e,c,d):void 0}]}function od(e,t){let r=e.resolve(e.call(t));return S(r,zr.isSourceFile)?e.resolve(e.get(r,"default")):r}function id(e,t,r){let n=od(e,t);if(!e.metadata(n,"NgModule"))return[Dr(e,n,r)];let o=ao(e,n,r);return o.length?o:[td]}function ds(e){return{object:void 0,index:e,segments:void 0,guards:[],component:void 0,children:void 0,...{matchesFully:!1,isRedirect:!1,isLazy:!1}}}function sd(e){return V(e)?/([\w$-]+)\W*$/.exec(e.getText())?.[1]:void 0}import{strings as ad}from"@angular-devkit/schematics";function ms(e,t,r={}){let{name:n,...o}=r;return Object.keys(e.workspace.projects??{}).length>1?o.project=e.name:delete o.project,[e.isNx?`nx g arch-lib:${t}`:`ng generate ${ld(e)?"":"arch-lib:"}${t}`,...typeof n=="string"&&n?[us(n)]:[],...Object.entries(o).flatMap(([s,a])=>cd(s,a))].join(" ")}function ld({workspace:e,config:t}){let r=/^(@schematics\/angular|@?angular-eslint(\/schematics)?)$/;return[e.cli,t.cli??e.cli].every(n=>{let o=n?.schematicCollections??e.cli?.schematicCollections??[],i=o.indexOf("arch-lib");return i>=0&&o.slice(0,i).every(s=>r.test(s))})}function cd(e,t){let r=`--${ad.dasherize(e)}`;if(typeof t=="boolean")return[t?r:`${r}=false`];let n=[typeof t=="number"?String(t):t].flat();if(!n.every(i=>typeof i=="string"))return[];let o=n.join(",");return[`${r}${o.startsWith("-")?"=":" "}${us(o)}`]}function us(e){return/^[\p{L}\p{N}_./:,=+@-]+$/u.test(e)?e:/["$`\\!]/.test(e)?`'${e.replaceAll("'","'\\''")}'`:`"${e}"`}import lo from"typescript";function fs(e){return _(e,lo.isCallExpression).filter(({expression:t})=>t.kind===lo.SyntaxKind.ImportKeyword).flatMap(t=>t.arguments.filter(lo.isStringLiteralLike))}function Gt(e){return co(e.children?.()??[])}function co(e){return e.flatMap(({routes:t})=>t)}function gs(e){return e.flatMap(({segments:t})=>t??[])}function po(e,t,r=[]){return e.flatMap(n=>{if(!n.segments?.every((s,a)=>s===t[a]))return[];let[o,i]=[[...r,n],t.slice(n.segments.length)];return[...i.length?[]:[o],...po(Gt(n),i,o)]})}function mo(e,t=[]){return e.filter(({segments:r})=>r).flatMap(r=>[[...t,r],...mo(Gt(r),[...t,r])])}import{posix as ys}from"node:path";import pd from"typescript";function hs(e){return(qr(e).match(/<[\w-]*router-outlet\b[^>]*>/g)??[]).some(r=>!/\s\[?name\]?=(?!["']primary)/.test(r))}function bs(e){let{code:t,component:r}=e,{project:n}=t.sources;if(dd(e))return!1;let o=V(r)?ys.dirname(r.getSourceFile().fileName):n.codeRoot,i=ys.join(o,"app.routes.ts"),s=n.tree.exists(i);if(s&&!t.get(t.sources.file(i),"routes"))return!1;let l=ro(e,c=>`${c.import("provideRouter","@angular/router")}(${c.import("routes",Bt(c.path,i))})`);if(!l)return!1;if(!s){let c=l.style.semicolon,d=[`import { Routes } from ${l.string("@angular/router")}${c}`,"",`export const routes: Routes = []${c}`,""];n.tree.create(i,d.join(we(n).lineEnding))}return l.apply(),!0}function dd({code:e,root:t,component:r}){let n=Kt(e,t).some(i=>!Ar(e,i)&&(!V(i)||S(i,pd.isCallExpression))),o=oo(e,r)?.text;return n&&(o===void 0||hs(o))}function Br(e,t=!1){let r=Ee(e);if(typeof r=="string")return r;let n=ao(r.code,r.root),o=n.find(({isRoot:i})=>i);return o?{app:r,tables:n,root:o,routes:co(n)}:t&&bs(r)?Br(e):r.code.sources.explain(`No provideRouter() or RouterModule.forRoot() was found from ${Ze(r.call)}, and one cannot be added safely.`)}function uo({app:{code:e},routes:t},r,n){let o=i=>{let{object:s,isLazy:a}=i,l=e.get(s,"loadChildren"),c=a&&V(l)?fs(l):[],d=s&&Bt(s.getSourceFile().fileName,r);if(c.some(({text:u})=>u===d))return!0;let m=u=>u?.getSourceFile().fileName===r,f=m(s)?[]:Gt(i);return f.length>0&&f.every(u=>m(u.object))};return(n?po(t,n):mo(t)).flatMap(i=>{let s=i[i.length-1],{object:a}=s;return a&&o(s)?{parent:i.slice(0,-1),route:s,object:a}:[]})}function md(e,{file:t,isNew:r}){let o=(e.isLibrary&&!r?Rr(Me(e)):[]).filter(i=>{let s=Br(i);return typeof s!="string"&&uo(s,t).length>0});return o.length?o:[e]}function Jt(e,t){let[r]=md(e,{file:t,path:""}),n=e.tree.exists(t)?Br(r):"",o=typeof n=="string"?void 0:uo(n,t).at(0);return o&&gs([...o.parent,o.route])}import ee from"typescript";function $s(e){return ee.createSourceFile("file.ts",e,ee.ScriptTarget.Latest,!0).statements.filter(ee.isClassDeclaration).reduceRight((r,{members:n})=>{let o=[...n].sort((s,a)=>Ur(s)-Ur(a));if(!o.every((s,a)=>!fd(s,o.slice(a+1))))return r;let i=o.map((s,a)=>`
${ee.isPropertyDeclaration(s)&&a>0&&Ur(o[a-1])===Ur(s)?"":`
`}${s.getFullText().trim()}`);return r.slice(0,n.pos)+i.join("")+r.slice(n.end)},e)}function Ur(e){let{ProtectedKeyword:t,PrivateKeyword:r,StaticKeyword:n,AbstractKeyword:o}=ee.SyntaxKind,s=ee.isPropertyDeclaration(e)&&!ud(e.initializer)?0:ee.isConstructorDeclaration(e)?1:ee.isAccessor(e)?2:3,a=Ce(e,n)?0:Ce(e,o)?2:1,l=Ce(e,r)?2:Ce(e,t)?1:0;return s*100+a*10+l}function ud(e){return!!e&&ee.isFunctionLike(e)}function fd(e,t){if(!ee.isPropertyDeclaration(e))return!1;let r=t.filter(ee.isPropertyDeclaration).map(Y);return _(e,ee.isPropertyAccessExpression).some(({expression:n,name:o})=>n.kind===ee.SyntaxKind.ThisKeyword&&r.includes(o.text))}import{join as gd}from"node:path";import te from"typescript";var xs=/import\("(.+?)"\)\.(\w+)/g;function ws(e,t,r){let n=i=>gd(t,i).replaceAll("\\","/"),o;return({path:i,content:s},a)=>{if(a.length===0)return s;o??=bd(e,new Map(r.map(h=>[n(h.path),h.content])),t);let l=o.getTypeChecker(),c=o.getSourceFile(n(i));if(!c)return s;let d=_(c,te.isFunctionLike),m=a.flatMap(({line:h,column:$})=>{let w=c.getPositionOfLineAndCharacter(h-1,$-1),z=C=>(te.isPropertyAssignment(C.parent)?C.parent:C).getStart();return d.filter(C=>z(C)<=w&&w<C.end).slice(-1)}),f=new Map,u=m.sort((h,$)=>$.parameters.end-h.parameters.end).reduce((h,$)=>{let w=hd(l,$),z=[...(w??"").matchAll(xs)].map(([,j,ce])=>({name:ce,from:yd(j,ce,c.fileName)}));if(z.some(({from:j})=>j===void 0))return h;for(let{name:j,from:ce=""}of z)f.set(ce,[...f.get(ce)??[],j]);let C=w?.replace(xs,"$2"),K=$.getChildren().find(({kind:j})=>j===te.SyntaxKind.CloseParenToken)?.end;return C&&K?`${h.slice(0,K)}: ${C}${h.slice(K)}`:h},s);return[...f].reduce((h,[$,w])=>kr(h,$,w),u)}}function hd(e,t){let r=e.getSignatureFromDeclaration(t),n=r&&e.getReturnTypeOfSignature(r),o=n&&e.typeToTypeNode(e.getBaseTypeOfLiteralType(n),t,te.NodeBuilderFlags.NoTruncation|te.NodeBuilderFlags.AllowNodeModulesRelativePaths),i=o&&te.createPrinter().printNode(te.EmitHint.Unspecified,o,t.getSourceFile());return i&&!/\bany\b|typeof import/.test(i)?i:void 0}function yd(e,t,r){return e.includes("node_modules/")?/\/types\/(arch-lib(-\w+)?)$/.exec(e)?.[1].replace("lib-","lib/")??(e.includes("node_modules/rxjs/")?"rxjs":yt.get(t)):e.startsWith(".")?e:Sr(r,e)}function bd(e,t,r){let{strict:n=!0,paths:o}=new Z(e).options,i={strict:n,paths:o,baseUrl:r,types:[],target:te.ScriptTarget.ES2022,module:te.ModuleKind.Preserve,moduleResolution:te.ModuleResolutionKind.Bundler},s=te.createCompilerHost(i,!0),a={...s,directoryExists:void 0,fileExists:l=>t.has(l)||s.fileExists(l),getSourceFile(l,c){let d=t.get(l);return d===void 0?s.getSourceFile(l,c):te.createSourceFile(l,d,c,!0)}};return te.createProgram([...t.keys()],i,a)}import{createRequire as $d}from"node:module";import{join as fo}from"node:path";var nt="@typescript-eslint";function xd(e,t){return e.getDir(t).subfiles.some(r=>/^(eslint\.config\.|\.eslintrc)/.test(r))}async function vs({tree:e,root:t},r){let n=[t,"/"].find(d=>xd(e,d));if(n===void 0||!Mr(e,"eslint"))return;let o=$d(fo(r,"package.json")),{loadESLint:i,Linter:s}=o("eslint"),a=e.getDir(n).subfiles.some(d=>d.startsWith("eslint.")),l=new(await i({useFlatConfig:a}))({cwd:fo(r,n)}),c=new s({configType:"flat"});return async d=>{let m=await l.calculateConfigForFile(fo(r,d))??{};return(f,u)=>{let h=m.rules?.[`${nt}/${f}`]??0;if([0,"off"].includes([h].flat()[0]))return[];let $=m.languageOptions?.parser??o(`${nt}/parser`),w=m.plugins?.[nt]??o(`${nt}/eslint-plugin`),z={files:["*.ts"],languageOptions:{parser:$},plugins:{[nt]:w},rules:{[`${nt}/${f}`]:h}};return c.verify(u,z,"file.ts").filter(({ruleId:C})=>C===`${nt}/${f}`)}}}var go="explicit-function-return-type",wd=_t(vs);async function Fs(e,t){let r=Bn(e.tree),n=t.filter(({path:o})=>o.endsWith(".ts"));if(r===void 0||n.length===0)return t;try{let o=await wd(e,r);if(!o)return t;let i=ws(e,r,n),s=new Map;for(let a of n){let l=await o(a.path),c=vd(l,i(a,l(go,a.content))),d=Sd(l,kd(l,Fd(l,c)));s.set(a,{...a,content:d})}return t.map(a=>s.get(a)??a)}catch(o){let[i]=String(o).split(`
`);return e.logger.warn(`The workspace's ESLint failed (${i}), so the new files may not pass it.`),t}}function vd(e,t){return e(go,"export default [{ load: () => 1 }] satisfies Routes;").length===0?t:t.replace(/export default (\[[^]*\]) satisfies Routes;/,(r,n)=>`const routes: Routes = ${n};

export default routes;`)}function Fd(e,t){return e("explicit-member-accessibility",t).flatMap(({suggestions:r})=>r?.at(0)?.fix??[]).sort((r,n)=>n.range[0]-r.range[0]).reduce((r,{range:n,text:o})=>r.slice(0,n[0])+o+r.slice(n[1]),t)}function kd(e,t){if(e("member-ordering",t).length===0)return t;let r=$s(t);return e("member-ordering",r).length===0?r:t}function Sd(e,t){let r={"member-ordering":"a field must come after those that it uses",[go]:"a type here has no name"};return Object.entries(r).filter(([o])=>e(o,t).length>0).map(([o,i])=>`/* eslint-disable @typescript-eslint/${o} -- ${i} */
`).join("")+t}var ks=["vitest","@jest/globals"],Ss=_t(Td);function Td(e){let t=Pd(ss(e,/\.(spec|test)\.ts$/,/^e2e$/),12),r=t.flatMap(s=>Md(A(e.tree,s))??[]),n=ks.find(s=>r.includes(s)),o=n?!r.includes("globals"):!1,i=o?void 0:Cd(e);return{runner:o?n:i&&(n??(r.length?void 0:i)),suffix:t.length>0&&t.every(s=>s.endsWith(".test.ts"))?"test":"spec"}}function Pd(e,t){let r=[];for(let n of e)if(r.push(n)===t)break;return r}function Md(e){let t=/import\s*\{[^}]*\bexpect\b[^}]*\}\s*from\s*['"](.+?)['"]/.exec(e)?.[1];return t===void 0?/\bexpect\(/.test(e)?"globals":void 0:ks.find(r=>r===t)}function Cd(e){let{tree:t,root:r}=e,n=Dt(e,"test").at(-1),o=bt(t),i=u=>["ts","mts","cts","js","mjs","cjs"].map(h=>`${r}/${u}.config.${h}`).map(he).find(h=>t.exists(h)),s=n?.builder??"";if(s.endsWith(":karma")||n?.options.runner==="karma")return;let a=s.endsWith(":unit-test"),l=a?void 0:i("vitest")??i("vite"),c=!a&&(s.includes("jest")||!!i("jest")||!l&&"jest"in o);if(!c&&!a&&!l&&!("vitest"in o))return;let d=n?.options.tsConfig,m=Rd(e,typeof d=="string"?d:`${r}/tsconfig.spec.json`);if(c){let u=m?m.some($=>/^(@types\/)?jest$/.test($)):"@types/jest"in o,h=!/injectGlobals['"]?\s*:\s*false/.test(A(t,i("jest")??"/package.json"));return u&&h?void 0:"@jest/globals"}let f=!l||/globals['"]?\s*:\s*true/.test(A(t,l));return m?.includes("vitest/globals")&&f?void 0:"vitest"}function Rd(e,t){return new Z(e).optionsIn(he(t)).types}var Ed=["afterAll","afterEach","beforeAll","beforeEach","describe","expect","it","test"];function Ts(e,t){let r=({path:i})=>i.endsWith(".spec.ts");if(!t.some(r))return t;let{runner:n,suffix:o}=Ss(e);return t.map(i=>{let s=n&&i.path.endsWith(".ts")?kr(i.content,n,Ed):i.content;return r(i)?{...i,content:s,path:i.path.replace(/spec\.ts$/,`${o}.ts`)}:i})}function Wr(e,t){return Fs(e,Ts(e,t))}function ot({angular:e}){return e<22&&"changeDetection: ChangeDetectionStrategy.OnPush,"}var Kr="@ionic/angular";function Ps(e){let{tree:t}=e;if(!Mr(t,Kr))return;let r=e.isLibrary?Rr(Me(e)):[e];if(r.length===0||!r.every(Od))return;let n=r.some(Ld),o=Number(/\d+/.exec(Pr(t,Kr)??bt(t)[Kr])?.[0]),[i,s]=o<9?["","/standalone"]:["/lazy",""];return{from:Kr+(n?i:s),usesModule:n}}function Od(e){return/<ion-(app|router-outlet)[\s/>]/.test(qr(io(e)?.text??""))}function Ld(e){let t=Ee(e);return typeof t=="string"?!1:Kt(t.code,t.root).some(r=>/^IonicModule\b/.test(Ht(t.code,r)??""))}var Hr=e=>({...Nd(e),...e.earlier});function Nd(e){return{serverRendered:Er(e).some(t=>t.server),exactOptionals:new Z(e).options.exactOptionalPropertyTypes===!0,providesAtRoot:to(e),ionic:Ps(e)}}import Ms from"pluralize";function Ft(e){return e.replace(new RegExp("([\\p{Ll}\\d])(\\p{Lu})|(\\p{Lu})(\\p{Lu}\\p{Ll}{2})","gu"),"$1$3 $2$4").toLowerCase().split(/[^\p{L}\p{M}\p{N}]+/u).filter(Boolean)}function ho(e){return Ft(e).flatMap(t=>Zt(t)||[])}function Zt(e){return e.toLowerCase().normalize("NFD").replace(/[^a-z\d]/g,"")}var E=e=>ho(e).join("-"),B=e=>ho(e).map(Rs).join(""),ie=e=>B(e).replace(/^./,t=>t.toLowerCase()),Oe=e=>ho(e).join("_").toUpperCase(),G=e=>Rs(Ft(e).join(" ")),re=e=>Cs(e,t=>Ms.plural(t)),kt=e=>Cs(e,t=>Ms.singular(t));function Cs(e,t){let r=Ft(e);return r.map((n,o)=>o===r.length-1?t(n):n).join(" ")}function Rs(e){return e.charAt(0).toUpperCase()+e.slice(1)}var Id={entity:{2016:".model",2025:""},page:{2016:"-page.component",2025:"-page"},labels:{2016:".labels",2025:"-labels"},lookup:{2016:".lookup",2025:"-lookup"},path:{2016:".path",2025:"-path"},component:{2016:".component",2025:""},repository:{2016:".repository",2025:"-repository"},topic:{2016:".topic",2025:"-topic"},"use-case":{2016:".use-case",2025:""},"view-model":{2016:".view-model",2025:"-view-model"}};function O({fileNameStyle:e},t,r){return E(t)+Id[r][e]}function yo({fileNameStyle:e},t){return`${B(t)}Page${e==="2016"?"Component":""}`}function bo({prefix:e},t){return`${e&&`${e}-`}${E(t)}-page`}function J(e){let t=Es(e).map(E);return{folders:t.slice(0,-1),name:t[t.length-1]}}function $o(e){let t=Es(e),r=JSON.stringify(e.slice(0,100));if(!e.trim())return'The name is empty. Give one such as "product".';if(e.length>100)return"The name is longer than 100 characters.";if(t.some(o=>/^\.*$/.test(o)))return`${r} is not a name: a folder in it may not be empty, "." or "..". To generate elsewhere, pass --path.`;let[n]=/[^\w ./-]/u.exec(t.join("/").normalize("NFD").replace(new RegExp("\\p{M}","gu"),""))??[];if(n)return`${r} holds ${JSON.stringify(n)}. Use Latin letters, digits and dashes.`;if(!t.every(E)||!/^[a-z]/.test(J(e).name))return`${r} must start with a letter, because classes are named after it.`}function Es(e){return e.split(/[/\\]/).map(t=>t.trim())}import Os from"globals";var jd=`abstract any arguments as async await bigint boolean break case catch class const
  constructor continue debugger declare default delete do else enum export extends false finally
  for function if implements import in instanceof interface let never new null number object
  package private protected public return static string super switch symbol this throw true try
  type typeof unknown var void while with yield`,Ad=`Awaited Exclude Extract NonNullable Omit Parameters Partial Pick Readonly
  Record Required ReturnType`,Vd="afterEach beforeEach describe expect it",qd=new Set([...`${jd} ${Ad} ${Vd}`.split(/\s+/),...Object.keys(Os.builtin),...Object.keys(Os.browser),...yt.keys()]);function Ls(e){return qd.has(e)}var se=class{constructor(t=[],r=Ls){this.isForbidden=r;this.taken=new Set(t)}isForbidden;taken;claim(t,r){let n=t;for(let o=1;this.taken.has(n)||this.isForbidden(n);o++)n=`${t}${r}${o>1?o:""}`;return this.taken.add(n),n}};function Ns(e,t){let{search:r,sort:n,filters:o,ids:i}={...!e.paging&&zd(t),...e};return{search:r,sort:n&&{ascending:"{field}",descending:n.directionParam?"{field}":"-{field}",directions:["asc","desc"],...n,fields:Dd(n.fields,t)},filters:new Map(Object.entries(o??{})),ids:i}}function zd({id:e,fields:t}){let r=t.filter(({list:n,writeOnly:o,hidden:i})=>!n&&!o&&!i);return{search:"q",sort:{param:"_sort",directionParam:"_order"},filters:Object.fromEntries(r.map(({name:n})=>[n,n])),ids:{param:e.name}}}function Dd(e,{fields:t}){let r=e??t.filter(({type:n})=>n!=="ref").map(({name:n})=>n);return new Map(Array.isArray(r)?r.map(n=>[n,n]):Object.entries(r))}var Is={style:"page",param:"_page",sizeParam:"_limit",totalHeader:"X-Total-Count"};function js(e,t,r){let{endpoints:n={},idName:o="id"}=e,[i,s=""]=(e.api??r).split(/\?(.*)/s),[a,l]=Bd(i.replace(/\/+$/,""),t),c=Object.fromEntries(new URLSearchParams(s)),d=(w,z)=>{let C={...z,...n[w]},K=l+C.path.replace(/^(?=[^/])/,"/");return{...C,path:K,query:{...c,...C.query}}},m={getList:d("getList",{path:""}),get:d("get",{path:"/{id}"}),create:d("create",{path:"",verb:"POST"}),update:d("update",{path:"/{id}",verb:"PUT"}),delete:d("delete",{path:"/{id}"})},f=e.fields?.find(({name:w})=>w===o),u=f?.onUpdate?f.onUpdate==="omitted":!!f?.readOnly,h=n.getList?.paging??Is,$=e.pageSize??h.size;return{baseUrl:a.replaceAll("#","%23"),endpoints:m,paging:{...h,size:$??20},knowsPageSize:$!==void 0||h.sizeParam!==void 0,speaksJsonServer:h===Is,list:Ns(n.getList??{},t),idInUpdateBody:!u||!m.update.path.includes("{id}")}}function Bd(e,{parents:t}){let r=t.map(({name:i})=>`{${i}}`),n=e.split("/").map(i=>{let s=i.replace(/^:(.*)/,"{$1}");return r.includes(s)?s:i}),o=n.findIndex(i=>r.includes(i));return o<0?[e,""]:[n.slice(0,o).join("/"),`/${n.slice(o).join("/")}`]}function ve(e){return[e??[]].flat()}function Le(e,t){return ve(e).reduceRight((r,n)=>`{ ${x(n)}: ${r} }`,t)}import*as v from"zod";var Gr=["string","text","number","integer","boolean","date","datetime","enum","json","ref"],q=v.string().min(1,"The name is empty.").refine(e=>e!=="__proto__",'An object cannot hold a property named "__proto__".'),Yt=v.string().superRefine((e,t)=>{let r=$o(e);r&&t.addIssue({code:"custom",message:r})}),Ne=v.union([q,v.array(q).min(1).max(10)]).optional(),_r=v.int().nonnegative().optional(),As=v.union([v.string(),v.number(),v.boolean()]),Vs=v.enum(["required","optional","nullable","omitted"]).optional(),xo=v.strictObject({name:q.describe("The property's name, exactly as the API spells it."),type:v.enum(Gr).default("string").describe("What the field holds."),list:v.boolean().optional().describe("Holds a list of that type."),optional:v.boolean().optional().describe("May be absent."),nullable:v.boolean().optional().describe("May be null."),readOnly:v.boolean().optional().describe("Received, and never sent."),writeOnly:v.boolean().optional().describe("Sent, and never received."),label:v.string().regex(/\S/,"The label is empty.").optional().describe("What pages call it."),values:v.array(v.union([v.string(),v.number()])).min(1,"An enum needs at least one value.").optional().describe("An enum's values."),shape:v.string().max(1e3).optional().describe('The type of a json field: "Address", "Cat | Dog", "Record<string, number[]>".'),format:v.enum(["email","url","uuid","password","decimal"]).optional().describe("A string's format."),pattern:v.string().optional().describe("A regular expression that a string must match."),minLength:_r.describe("The fewest characters."),maxLength:_r.describe("The most characters."),minimum:v.number().optional().describe("The lowest number allowed."),maximum:v.number().optional().describe("The highest number allowed."),exclusiveMinimum:v.number().optional().describe("The number must be above this."),exclusiveMaximum:v.number().optional().describe("The number must be below this."),minItems:_r.describe("The fewest items. By default 1 in a required list, else 0."),maxItems:_r.describe("The most items."),default:As.optional().describe("What an empty form starts with."),example:As.optional().describe("A valid value for the generated specs.")}),qs=xo.extend({detailOnly:v.boolean().optional().describe("The items of a list do not hold it."),onCreate:Vs.describe("How a create request carries the field, if it differs."),onUpdate:Vs.describe("How an update request carries the field, if it differs."),feature:Yt.optional().describe("The feature whose id a ref holds."),fromRoute:v.boolean().optional().describe("Names the parent of a nested resource, and is taken from the route."),pathOnly:v.boolean().optional().describe("A create request has it as {name} in its path, and not in its body."),readFrom:Ne.describe("Where replies hold the value, if not under its name."),readAs:v.literal("link").optional().describe("Replies hold a URL that ends in the value."),sendAs:v.enum(["link","object","record"]).optional().describe("Requests hold a ref as the record's URL, as { id }, or as the whole record."),blank:v.boolean().optional().describe('The API has "" for no value.'),hidden:v.boolean().optional().describe("Received, and shown on no page."),timeZone:v.enum(["utc","local"]).optional().describe("The API's times have no zone, and mean UTC or the user's own time.")});function zs({readOnly:e,nullable:t,optional:r}){return e?"omitted":t?"nullable":r?"optional":"required"}function ye(e){try{return new RegExp(e,/\\[pPu]\{/.test(e)?"u":"")}catch{return}}var Ds=["string","number","boolean","null","unknown"];function Qt(e){let t=e.match(/Record\s*<\s*string\s*,|\[\s*\]|\w+|\S/g)??[],r=s=>s.test(t[0]??"")?t.shift():void 0,n=()=>{if(r(/^Record\s*</)){let a=o();return a&&r(/^>/)?{kind:"record",of:a}:void 0}if(r(/^\(/)){let a=o();return r(/^\)/)?a:void 0}if(r(/^\[$/)){let a=[];do{let l=o();if(!l)return;a.push(l)}while(r(/^,/));return r(/^\]/)?{kind:"tuple",of:a}:void 0}let s=r(/^[A-Za-z]/);return s?{kind:"name",name:s}:void 0},o=()=>{let s=[];do{let a=n();if(!a)return;for(;r(/^\[\s*\]/);)a={kind:"list",of:a};s.push(a)}while(r(/^\|/));return s.length>1?{kind:"union",of:s}:s[0]},i=o();return t.length?void 0:i}function it(e,t=r=>r){switch(e.kind){case"name":return t(e.name);case"union":return[...new Set(e.of.map(r=>it(r,t)))].join(" | ");case"tuple":return`[${e.of.map(r=>it(r,t)).join(", ")}]`;case"record":return`Record<string, ${it(e.of,t)}>`;case"list":return e.of.kind==="union"?`(${it(e.of,t)})[]`:`${it(e.of,t)}[]`}}function vo(e){return e.kind==="name"?[e.name]:[e.of].flat().flatMap(vo)}function wo(e){return e?.kind==="union"?wo(e.of[0]):e?.kind==="tuple"?e.of.flatMap(wo):e?.kind==="name"?[e.name]:[]}function Bs(e){let t=({shape:n="",list:o,optional:i,nullable:s})=>wo(o||i||s?void 0:Qt(n)),r=new Map(Object.entries(e).map(([n,o])=>[n,o.flatMap(t)]));for(let n=1/0;r.size<n;){n=r.size;for(let[o,i]of r)i.some(s=>r.has(s))||r.delete(o)}return[...r.keys()]}import{SchematicsException as Hd}from"@angular-devkit/schematics";var Ud=`appStatus ask baseUrl body call candidate changed changes control create created current cursor draft edit editing
  empty end entry events failed failure fb form found host http id index items key link list matches nextId option page
  params parent previous problems records remove reply repository request result retry route router row rows save saved
  server update url value vm wanted`.split(/\s+/),Wd=["Get","Find","Create","Update","Delete","Watch"],Kd=`Changes DetailPage DetailViewModel Draft Form FormPage FormValue FormViewModel HomePage Key
  ListPage ListViewModel Parent Query Repository Update`.split(/\s+/);function St(e){let t=B(e),r=new se([...Wd.flatMap(i=>[`${i}${t}`,`${i}${t}List`]),...Kd.map(i=>`${t}${i}`)]),n=new se([...Ud,...vr.keys()]);return{names:{kebab:E(e),Stem:t,stem:ie(e),STEM:Oe(e),Entity:r.claim(t,"Entity"),one:n.claim(ie(e),"Item"),many:n.claim(ie(re(e)),"List"),label:G(e).toLowerCase(),Label:G(e),labels:re(e),Labels:G(re(e))},types:r}}function Us(e,t){let r=E(J(e.name).name),n=new Map;return new Map([...t].map(([o,i])=>{let{names:s}=St(J(i.spec.name).name),a=i.spec.name===e.name,l=n.get(s.kebab)??{...i,names:s,idType:Gd(i.spec),isLoadedWhole:_d(i.spec),isSelf:a};if(l.folder!==i.folder||s.kebab===r&&!a)throw new Hd(`ref(${o}): Two features would be called ${s.Stem} in one file. Give one of them another name.`);return n.set(s.kebab,l),[o,l]}))}function Fo(e,t){if(e.route!==void 0)return e.route.replace(/^\/|\/$/g,"");let{folders:r,name:n}=J(e.name),o=(e.fields??[]).filter(({fromRoute:i})=>i).map(({name:i,feature:s=""})=>{let a=t?.get(s);return`${a?Fo(a.spec):E(re(Xt(i)))}/:${i}`});return[...o.length>0?o:r,E(re(n))].join("/")}function Jr(e){let{folders:t,name:r}=J(e.name);return[...t,r].join("/")}function Xt(e){let[,t,r]=/^(.+?)(?:[-_ ]+[iI][dD]|(?<=[\p{Ll}\d])I[dD])(s)?$/u.exec(e)??[];return t?r?re(t):t:e}function ko({paginate:e,numberedPages:t,endpoints:r}){return e??(t===!0||!!r?.getList?.paging)}function _d(e){let{methods:t=["getList"]}=e;return t.includes("getList")?!ko(e):t.includes("watchList")}function Gd({fields:e,idName:t="id",idType:r="string"}){return(e?.find(({name:o})=>o===t)?.type??r)==="string"?"string":"number"}var Jd={number:"number",integer:"number",boolean:"boolean"};function Ws(e,t,r,n){let{idName:o="id",idType:i="string",shapes:s={}}=e,a=e.fields??[{name:"name",type:"string"}],l=new Map(Object.keys(s).map(u=>[u,r.claim(u,"Value")])),c=(u,h)=>{let $=zs(u),w={...u,optional:u.optional??u.detailOnly,label:u.label??Zd(u,a),onCreate:u.onCreate??$,onUpdate:Yd(u,$),minItems:u.minItems??($==="required"&&u.maxItems!==0?1:0)};if(u.type==="enum"){let K=B(u.list?kt(u.name):u.name),j=r.claim(`${h}${K}`,"Value");return{...w,itemType:j,valuesName:r.claim(Oe(re(j)),"_LIST"),labelsName:r.claim(`${Oe(j)}_LABELS`,"_TABLE")}}if(u.type==="ref"){let K=n.get(u.feature??"");return{...w,target:K,itemType:K?.idType??"string"}}if(u.type!=="json")return{...w,itemType:Jd[u.type]??"string"};let z=Qt(u.shape??"unknown"),C=it(z,K=>l.get(K)??K);return{...w,itemType:C,shapeType:z}},d=a.find(({name:u})=>u===o)??{name:o,type:i},m=c({onCreate:"omitted",...d,onUpdate:"omitted",optional:!1,nullable:!1},t.Stem),f=a.filter(u=>u!==d).map(u=>c(u,t.Stem)).map(u=>u.fromRoute?Qd(u):u);return{id:m,fields:[m,...f],parents:f.filter(u=>"inBody"in u),shapes:new Map([...l].map(([u,h])=>{let $=s[u].map(w=>c(w,h)).map(Xd);return[u,{typeName:h,fields:$}]}))}}function Zd({name:e,type:t},r){let n=G(Xt(e));return(t==="ref"&&!r.some(i=>!i.hidden&&G(i.name)===n)?n:G(e))||e}function Yd(e,t){let r=e.onUpdate??t;return e.writeOnly&&r==="nullable"?"optional":r}function Qd(e){let t={onCreate:e.onCreate!=="omitted",onUpdate:e.onUpdate!=="omitted"};return{...e,inBody:t,onCreate:"omitted",onUpdate:"omitted",optional:!1,writeOnly:!1}}function Xd(e){return e.readOnly||e.writeOnly?{...e,optional:!0}:e}function Ie({shapes:e},{shapeType:t,list:r}){return t?.kind==="name"&&!r?e.get(t.name):void 0}function Ks(e,t=e.nullable){let r=e.shapeType?.kind==="union"?`(${e.itemType})`:e.itemType,n=e.list?`${r}[]`:e.itemType;return t&&n!=="unknown"?`${n} | null`:n}function Q({optional:e,nullable:t}){return!!e||!!t}var em=3;function So(e,t){let r=new se([],o=>o in Object.prototype),n=(o,i)=>{let s=o[o.length-1],a=f=>t.includes(f)&&o.every(u=>u[f]!=="omitted")?s[f]:"omitted",l=t.map(a).filter(f=>f!=="omitted");if(l.length===0)return[];if(s.type==="json"){let f=Ie(e,s);return f&&!i.includes(f)&&i.length<em&&l.every(h=>h==="required")?f.fields.flatMap(h=>n([...o,h],[...i,f])):[]}let c=ie(o.map(({name:f})=>f).join(" ")),d=r.claim(/^[a-z]/.test(c)?c:`field${c}`,"Field"),m=To(o);return[{field:s,path:o,control:d,label:m,onCreate:a("onCreate"),onUpdate:a("onUpdate")}]};return e.fields.flatMap(o=>n([o],[]))}function To(e){let t=r=>r.replace(new RegExp("^\\p{Lu}(?!\\p{Lu})","u"),n=>n.toLowerCase());return e.map(({label:r},n)=>n?t(r):r).join(" ")}function W(e){switch(e.type){case"enum":return e.list?"choices":"select";case"ref":return"picker";case"boolean":return e.nullable&&!e.list?"select":"checkbox";case"number":case"integer":return"number";default:return"text"}}function me({field:e}){return!!e.list&&e.type!=="enum"&&e.type!=="ref"}var tm=6;function Fe({id:e,fields:t}){let r=t.filter(i=>Yr(i)&&!i.list),n=r.filter(({type:i,format:s})=>i==="string"&&s!=="decimal"),o=i=>i!==e&&!Q(i)&&i.format!=="uuid";return n.find(({name:i})=>/^(name|title|label|subject|(display|full|user)[-_]?name)$/i.test(i))??n.find(o)??r.find(i=>i.type==="text"&&o(i))??e}function Hs(e){let t=[e.id,Fe(e)],r=e.fields.filter(i=>rm(i)&&!t.includes(i)),n=r.filter(({type:i})=>i==="ref"),o=[...new Set([...n,...r])].slice(0,tm-1);return r.filter(i=>o.includes(i))}function Zr({type:e,name:t}){let r=/(id|year|code|number|no|port|zip|version)$/i.test(t);return e==="number"||e==="integer"&&!r}function Mo(e){return e.fields.filter(Po).flatMap(t=>{let r=Ie(e,t)?.fields.filter(Po);return r?.length?r.map(n=>[t,n]):[[t]]})}function Tt({itemType:e},t){return e==="string"?t:`String(${t})`}function Yr(e){return Po(e)&&!e.detailOnly&&!e.fromRoute}function Po({writeOnly:e,hidden:t,format:r}){return!e&&!t&&r!=="password"}function rm(e){return Yr(e)&&!e.list&&e.type!=="text"&&e.type!=="json"}var nm=5;function Js(e,t,r,n){let o=[Fe(t),...Hs(t)],i=t.fields.filter(Yr),s=i.filter(m=>!m.list&&(m===o[0]||m!==t.id&&om(m,o))),a=o.filter(({list:m})=>!m);if(!n){let m=Gs(i.filter(_s));return{kind:"whole",columns:o,searches:!0,searchFields:s,sortFields:a.filter(Zs),filterFields:m}}let{search:l,sort:c,filters:d}=r.list;return{kind:e.numberedPages&&r.knowsPageSize?"numbered":"scroll",columns:o,searches:l!==void 0,searchFields:s,sortFields:a.filter(({name:m})=>c?.fields.has(m)),filterFields:Gs(t.fields.filter(m=>_s(m)&&d.has(m.name)))}}function om(e,t){return e.type==="ref"?t.includes(e)&&Zs(e):e.type==="string"||e.type==="text"}function Zs({target:e}){return e?.isLoadedWhole??!0}function _s({type:e,fromRoute:t}){return!t&&(e==="enum"||e==="boolean"||e==="ref")}function Gs(e){let t=e.filter(({type:r})=>r!=="ref").slice(0,nm);return e.filter(r=>r.type==="ref"||t.includes(r))}function Ys({id:e,parents:t},{Stem:r}){return t.length>0?{type:`${r}Key`,name:"key",id:b("key",e.name)}:{type:e.itemType,name:"id",id:"id"}}function Qr({id:e,parents:t},r){return t.length===0?b(r,e.name):st([...t,e],({name:n})=>b(r,n))}function st(e,t){return`{ ${g(e.map(r=>`${x(r.name)}: ${t(r)}`))} }`}var im=["get","getList","create","update","delete"];function er(e,t,r,n=new Map){let{name:o}=J(e.name),{names:i,types:s}=St(o),a=Us(e,n),l=Ws(e,i,s,a),c=js(e,l,`/api/${E(re(o))}`),d=C=>(e.methods??im).includes(C),m={get:d("get"),getList:d("getList"),create:d("create"),update:d("update"),delete:d("delete"),watch:d("watch"),watchList:d("watchList")},f=m.getList&&ko(e),{list:u,detail:h,form:$}=sm(i,m,f),w=["onCreate","onUpdate"].filter(C=>C==="onCreate"?m.create:m.update&&$).filter(C=>So(l,[C]).length>0),z=m.create&&l.fields.some(C=>C.onCreate!==C.onUpdate);return{...l,names:i,conventions:t,...r,specName:Jr(e),route:Fo(e,a),idParam:new se(l.parents.map(C=>C.name)).claim(`${i.stem}Id`,"Own"),recordKey:Ys(l,i),targets:[...new Set(a.values())],list:Js(e,l,c,f),wantsNumberedPages:e.numberedPages===!0,sampleData:e.sampleData===!0,ui:e.ui??"plain",forms:e.forms??"reactive",has:m,paged:f,usesHttp:e.api!==void 0||e.endpoints!==void 0,api:c,requestTypes:{onCreate:`${i.Stem}Draft`,onUpdate:`${i.Stem}${z?"Changes":"Draft"}`},sources:{list:u,detail:h,form:w.includes("onUpdate")?$:void 0},modes:w,inputs:So(l,w)}}function je(e,{spec:t}){let{serverRendered:r,exactOptionals:n,providesAtRoot:o}=e;return er(t,e.conventions,{serverRendered:r,exactOptionals:n,providesAtRoot:o})}function sm({Stem:e},t,r){let n=(...s)=>s.find(a=>a!==!1),o=t.watchList||t.getList&&(!r||t.update||t.delete),i=n(t.get&&`Get${e}`,(t.watch||o)&&`Find${e}`);return{list:n(t.watchList&&!r&&`Watch${e}List`,t.getList&&`Get${e}List`),detail:t.watch?`Watch${e}`:t.get||t.update||t.delete?i:void 0,form:i}}import*as R from"zod";import*as Co from"zod";function U(e,t,{prompt:r,positional:n}={}){return e.meta({description:t,...r&&{"x-prompt":r},...n&&{$default:{$source:"argv",index:0}}})}var am={project:Co.string().optional().meta({description:"The project to work in. Needed when the workspace has several.",$default:{$source:"projectName"}}),path:Co.string().optional().meta({description:"The folder to generate in, relative to the workspace's root.",$default:{$source:"workingDirectory"}})};import*as k from"zod";var Qs=k.union([k.string(),k.number(),k.boolean()]),ta=k.strictObject({path:k.string().optional().describe("What follows the base URL. {id} stands for the id, and {name} for a parent."),query:k.record(q,k.union([Qs,k.array(Qs)])).optional().describe("Query parameters that every call sends.")}),Ro=ta.extend({envelope:Ne.describe("The key of the reply that holds the data, or a list of nested keys.")}),Xs=Ro.extend({verb:k.enum(["POST","PUT","PATCH"]).optional().describe("The HTTP method."),contentType:k.string().optional().describe("The media type, if not application/json."),requestEnvelope:Ne.describe("The key of the request that holds the data."),reply:k.enum(["entity","none"]).optional().describe("Whether the reply holds the saved entity. By default it does.")}),lm=k.strictObject({style:k.enum(["page","offset","cursor"]).describe("What the paging parameter counts."),param:q.describe("The query parameter for the page, offset or cursor."),sizeParam:q.optional().describe("The query parameter for the size of a page."),size:k.int().positive().optional().describe("The size of a page. By default 20."),firstPage:k.literal([0,1]).optional().describe("The number of the first page. By default 1."),nextCursor:Ne.describe("The key of the reply that holds the next cursor."),hasMore:Ne.describe("The key of the reply that says whether more pages follow."),total:Ne.describe("The key of the reply that holds the number of all items."),totalHeader:q.optional().describe("The header that holds the number of all items."),nextLink:Ne.describe("The key of the reply that is empty on the last page.")}),ea=k.string().includes("{field}").optional(),cm=k.strictObject({param:q.describe("The query parameter for the order."),ascending:ea.describe('Its value for a rising order. By default "{field}".'),descending:ea.describe('Its value for a falling order. By default "-{field}", or "{field}" with a directionParam.'),directionParam:q.optional().describe("The query parameter for the direction."),directions:k.tuple([k.string(),k.string()]).optional().describe('Its values for rising and falling. By default "asc" and "desc".'),fields:k.union([k.array(q),k.record(q,k.string())]).optional().describe("The fields to sort by, or the server's name for each. By default, every column.")}),pm=Ro.extend({paging:lm.optional(),search:q.optional().describe("The query parameter that searches a paged list."),sort:cm.optional().describe("How the server sorts a paged list."),filters:k.record(q,q).optional().describe("The query parameter of each field that the server filters by."),ids:k.strictObject({param:q.describe("The query parameter, which is repeated for each id."),separator:k.string().min(1).optional().describe("Joins the ids into one value instead.")}).optional().describe("How to ask a paged list for several records by their ids.")}),ra=k.strictObject({getList:pm.optional(),get:Ro.optional(),create:Xs.optional(),update:Xs.optional(),delete:ta.optional()});import*as Ae from"zod";var dm=/^([^:?]*)(\?)?\s*(?::\s*(\w*)\s*(?:\((.*)\))?\s*(\[\])?\s*(\?)?)?$/s,na=Ae.union([Ae.string().max(2e4),Ae.array(Ae.union([Ae.string().max(2e4),qs])).max(500)]).transform((e,t)=>{let r=(n,o)=>mm(n).flatMap(i=>{let s=um(i);return typeof s!="string"?s:(t.issues.push({code:"custom",message:s,input:n,path:o}),[])});return typeof e=="string"?r(e,[]):e.flatMap((n,o)=>typeof n=="string"?r(n,[o]):n)});function mm(e){return(e.match(/(?:\(.*?\)(?=\s*(?:\[\])?\s*\??\s*(?:,|$))|[^,])+/gs)??[]).map(r=>r.trim()).filter(Boolean)}function um(e){let t=JSON.stringify(e.slice(0,100)),[,r="",n,o="string",i,s,a]=dm.exec(e)??[];if(!q.safeParse(r.trim()).success)return`${t} is not a field. Write name:type, as in price:number, notes?:text, tags:string[] or size:enum(s|m|l).`;let l=Gr.find(m=>m===o);if(!l)return`${t} has an unknown type. ${Pe(o,Gr)}`;let c={...s&&{list:!0},...(n??a)&&{optional:!0}};if(l==="ref"){let m=i?.trim();return m&&Yt.safeParse(m).success?{name:r.trim(),type:l,feature:m,...c}:`${t} needs the name of a feature, as in ${r.trim()}:ref(project).`}let d=i?.split("|").flatMap(m=>m.trim()||[]);return l==="enum"&&!d?.length?`${t} needs its values, as in ${r.trim()}:enum(small|large).`:d?.length===1&&d[0].includes(",")?`${t} has commas between its values. Separate them with "|".`:{name:r.trim(),type:l,...d&&{values:d},...c}}var fm=["enum","boolean","ref"];function*oa(e){let{fields:t=[],shapes:r={},route:n,idName:o="id"}=e;for(let[s,a]of Object.entries(r)){let l=a.findIndex(({type:c})=>c==="ref");l>=0&&(yield{path:["shapes",s,l],message:"A nested object cannot hold a ref."})}let i=n?.split("/").flatMap(s=>/^:(.*)/.exec(s)?.[1]??[]);for(let[s,{name:a,fromRoute:l,list:c,optional:d,nullable:m}]of t.entries()){let f=["fields",s,"fromRoute"];l&&((c===!0||d===!0||m===!0||a===o)&&(yield{path:f,message:`The parent "${a}" must be one required value, and not the id.`}),(!/^[A-Za-z_][\w-]*$/.test(a)||a==="id")&&(yield{path:f,message:`"${a}" cannot be the name of a parent's route param.`}),i&&!i.includes(a)&&(yield{path:["route"],message:`The route needs ":${a}", for its parent.`}))}for(let s of i??[])t.some(({name:a,fromRoute:l})=>l&&a===s)||(yield{path:["route"],message:`":${s}" needs a field of that name with "fromRoute".`})}function*ia(e){let{fields:t=[{name:"name",type:"string"}],idName:r="id"}=e,{paging:n,sort:o,filters:i={}}=e.endpoints?.getList??{},s=["endpoints","getList"];if(e.numberedPages){let c=["numberedPages"];e.methods?.includes("getList")===!1&&(yield{path:c,message:"Paging needs the method getList."}),e.paginate===!1&&(yield{path:c,message:"It needs paging, which is turned off."}),n?.style==="cursor"&&(yield{path:c,message:"A cursor cannot reach a page by its number."})}let a=[r,...t.map(({name:c})=>c)],l=Array.isArray(o?.fields)?o.fields:Object.keys(o?.fields??{});for(let c of l.filter(d=>!a.includes(d))){let d=`There is no field "${c}". ${Pe(c,a)}`;yield{path:[...s,"sort","fields"],message:d}}for(let c of Object.keys(i)){let d=t.find(f=>f.name===c);if(d&&(fm.includes(d.type)||d.fromRoute))continue;let m=d?`Only enums, booleans, refs and parents can be filtered by, and "${c}" is ${d.type}.`:`There is no field "${c}". ${Pe(c,a)}`;yield{path:[...s,"filters",c],message:m}}}var gm=["string","text"],Eo=["number","integer"],hm=[[["values"],["enum"]],[["shape"],["json"]],[["format"],["string"]],[["feature"],["ref"]],[["timeZone"],["datetime"]],[["fromRoute"],["ref","string","integer","number"]],[["pattern","minLength","maxLength"],gm],[["minimum","maximum","exclusiveMinimum","exclusiveMaximum"],Eo]],sa={date:"2025-03-31",datetime:"2025-03-31T09:30:00Z"},ym=[["minimum","maximum"],["minLength","maxLength"],["minItems","maxItems"]];function*la(e){let{fields:t=[],shapes:r={},idName:n="id"}=e,o=Object.keys(r);yield*aa(t,["fields"],o);for(let[s,a]of Object.entries(r))/^[A-Z][A-Za-z\d]*$/.test(s)||(yield{path:["shapes",s],message:'A shape is named like a class, as in "Address".'}),yield*aa(a,["shapes",s],o);for(let s of Bs(r))yield{path:["shapes",s],message:"It must hold itself without end. Make a field on the way optional or nullable."};let i=t.find(({name:s})=>s===n);if(i&&(i.list||i.writeOnly||!["string",...Eo].includes(i.type))){let s=`The id "${n}" must be one string or number that replies hold.`;yield{path:["fields",t.indexOf(i)],message:s}}e.paginate&&e.methods&&!e.methods.includes("getList")&&(yield{path:["paginate"],message:"Paging needs the method getList."});for(let[s,{name:a,pathOnly:l}]of t.entries()){if(!l||e.endpoints?.create?.path?.includes(`{${a}}`))continue;let c=`It needs {${a}} in the path of endpoints.create.`;yield{path:["fields",s,"pathOnly"],message:c}}yield*xm(e.endpoints??{}),yield*oa(e),yield*ia(e)}function*aa(e,t,r){for(let[n,o]of e.entries()){e.findIndex(({name:i})=>i===o.name)<n&&(yield{path:[...t,n],message:`There are two fields named "${o.name}".`});for(let[i,s]of bm(o,r))yield{path:[...t,n,i],message:s}}}function*bm(e,t){let{type:r,values:n,pattern:o,shape:i}=e;for(let[c,d]of hm)for(let m of c.filter(f=>e[f]!==void 0&&!d.includes(r)))yield[m,`"${m}" is for ${d.join(" and ")} fields, and "${e.name}" is ${r}.`];for(let[c,d]of ym)(e[c]??-1/0)>(e[d]??1/0)&&(yield[c,`It is above ${d}.`]);for(let c of["minItems","maxItems"])e[c]!==void 0&&!e.list&&(yield[c,'It needs "list": true.']);for(let c of["default","example"])if(e[c]!==void 0&&!$m(e,e[c])){let d=sa[r]?` Write it as in ${sa[r]}.`:"";yield[c,`${JSON.stringify(e[c])} is not a value of this ${r} field.${d}`]}r==="ref"&&!e.feature&&(yield["feature","A ref needs the name of its feature."]);let s=e.sendAs==="object"&&["string",...Eo].includes(r);if(e.sendAs&&r!=="ref"&&!s&&(yield["sendAs",'It is for refs, and as "object" for strings and numbers too.']),r==="enum"&&!n&&(yield["values","An enum needs its values."]),n&&new Set(n).size<n.length&&(yield["values","A value is listed twice."]),e.readOnly&&e.writeOnly&&(yield["writeOnly","The field is readOnly as well."]),o&&!ye(o)&&(yield["pattern","It is not a regular expression."]),i===void 0)return;let a=Qt(i);a||(yield["shape",'A shape is made of names, "[]", "|" and "Record<string, \u2026>".']);let l=[...t,...Ds];for(let c of a?vo(a):[])l.includes(c)||(yield["shape",`There is no shape "${c}". ${Pe(c,l)}`])}function $m({type:e,values:t},r){switch(e){case"enum":return t?.some(n=>n===r)??!1;case"integer":return Number.isInteger(r);case"number":return Number.isFinite(r);case"boolean":return typeof r=="boolean";case"date":return typeof r=="string"&&/^\d{4}-\d\d-\d\d$/.test(r)&&!isNaN(Date.parse(r));case"datetime":return typeof r=="string"&&/^\d{4}-\d\d-\d\dT/.test(r)&&!isNaN(Date.parse(r));case"json":return!1;case"ref":return typeof r=="string"||Number.isFinite(r);default:return typeof r=="string"}}function*xm(e){for(let[o,{path:i}]of Object.entries(e)){let s=["endpoints",o,"path"],a=i?.includes("{id}");a===!1&&(o==="get"||o==="delete")&&(yield{path:s,message:'The path needs {id}, as in "/{id}".'}),a&&(o==="getList"||o==="create")&&(yield{path:s,message:`${o} has no id to put in the path.`})}let{paging:t,envelope:r}=e.getList??{},n=["endpoints","getList","paging"];t?.style==="cursor"&&!t.nextCursor&&(yield{path:n,message:'Paging by cursor needs "nextCursor".'}),t?.style==="offset"&&!t.sizeParam&&(yield{path:n,message:'Paging by offset needs "sizeParam".'}),(t?.nextCursor??t?.hasMore??t?.total??t?.nextLink)&&!r&&(yield{path:n,message:'A reply that holds more than the items needs "envelope".'})}var ae=["get","getList","create","update","delete","watch","watchList"],Xr=["domain","data","presentation"];var wm={fields:U(na.optional(),'The fields, as in "name:string,price:number,notes?:text,tags:string[],size:enum(s|m|l),shopId:ref(shop)". Types: string, text, number, integer, boolean, date, datetime, enum, ref, json. By default, a name.'),idName:U(q.optional(),'The name of the id property. By default, "id".'),idType:U(R.enum(["string","number"]).optional(),"The type of the id. By default, string."),methods:U(R.array(R.enum(ae)).min(1,"Choose at least one method.").optional(),`The repository's methods, from ${ae.join(", ")}. By default, the first five.`),api:U(R.string().optional(),"The base URL of the API, such as /api/products. Without it, the data lives in memory."),paginate:U(R.boolean().optional(),"Load the list a page at a time."),numberedPages:U(R.boolean().optional(),"Have the server page the list, and show numbered pages in place of loading on scroll."),pageSize:U(R.int().positive().max(1e3).optional(),"The number of rows on a page of the list. By default, 20."),sampleData:U(R.boolean().optional(),"Fill the in-memory repository with plausible, related rows."),ui:U(R.enum(["plain","material"]).optional(),"The controls of the pages. By default, those of the workspace's earlier features, or Material where it is installed."),layers:U(R.array(R.enum(Xr)).min(1,"Choose at least one layer.").optional(),`The layers to write, from ${Xr.join(", ")}. By default, all.`),route:U(R.string().regex(/^\/?(([\p{L}\p{N}_~-][\p{L}\p{N}_.~-]*)(\/|$)|:[A-Za-z_][\w-]*\/(?=.))+$/u,'A route is one or more plain segments, such as "shop/products" or "shops/:shopId/products".').optional(),'The path to mount the feature at. By default, the plural of its name. With a parent, as in "shops/:shopId/products", it is nested.'),parent:U(R.string().optional(),'The route to mount the feature under, by its path or its component, or "none" for the top level.'),guard:U(R.string().trim().min(1,'Name a guard, or "none".').max(500).optional(),`The guards of its route, as in "authGuard" or "authGuard,hasRole('admin')". A path such as /orders copies those of that page, and "none" leaves it open.`),forms:U(R.enum(["reactive","signals"]).optional(),"Whether the form uses Reactive Forms or Signal Forms, which need Angular 22. By default, what earlier features use, or else signals on Angular 22 and reactive on 21."),skipTests:U(R.boolean().optional(),"Write no specs.")},px=R.strictObject({$schema:R.string().optional().describe("Where editors find this schema."),version:R.literal(1,{error:({input:e})=>typeof e=="number"&&e>1?`This spec has version ${e}, and this arch-lib reads version 1. Update arch-lib.`:"The format version must be the number 1."}).describe("The version of this format."),name:Yt.describe("The name of the entity, in the singular."),...wm,shapes:R.record(R.string(),R.array(xo).max(500)).optional().describe("The fields of nested objects, by the name that json fields refer to."),endpoints:ra.optional().describe("How each method meets the API, where that differs from plain REST.")}).superRefine((e,t)=>{for(let{path:r,message:n}of la(e))t.addIssue({code:"custom",path:[...r],message:n})},{when:({issues:e})=>e.length===0}).meta({title:"arch-lib feature spec"});var ca=(e,t,r)=>({spec:r,notes:[]});function Ve(e){let{conventions:t,names:r,shapes:n,targets:o}=e,i=[r.Entity,...[...n.values()].map(({typeName:a})=>a),...o.map(({spec:a})=>B(J(a.name).name))];return t.serviceDecorator==="Service"&&!i.includes("Service")?"@Service()":"@Injectable({ providedIn: 'root' })"}function pa(e){let{names:t,has:r}=e;return p`
    /** Where ${t.labels} are kept. A call starts on subscribing, and stops on unsubscribing. */
    export abstract class ${t.Stem}Repository {
      ${ae.map(n=>r[n]&&`abstract ${tr(e,n)};`)}
    }
  `}function tr(e,t){return`${t}(${vm(e,t)}): Observable<${Pt(e,t)}>`}function Pt({names:{Entity:e},paged:t,api:r},n){switch(n){case"getList":return t?`Page<${e}>`:`${e}[]`;case"watchList":return`${e}[]`;case"create":case"update":return r.endpoints[n].reply==="none"?"void":e;case"delete":return"void";default:return e}}function rr(e,t){let{names:r,recordKey:n,paged:o,parents:i,requestTypes:s}=e,a=i.length>0?{name:"parent",type:`${r.Stem}Parent`}:void 0;switch(t){case"getList":return o?{name:"request",type:`PageRequest<${r.Stem}Query>`}:a;case"watchList":return a;case"create":return{name:"draft",type:s.onCreate+(a?` & ${a.type}`:"")};case"update":return{name:r.one,type:r.Entity};default:return n}}function vm(e,t){let r=rr(e,t);return g(r&&`${r.name}: ${r.type}`,t==="update"&&`changes: ${e.requestTypes.onUpdate}`)}function en(e){return`${Oe(e)}_TOPIC`}function da({names:e,recordKey:t,has:r,sources:n},o){let i=r.get||r.getList||r.create||r.update||r.delete||n.form,s=o.replace(/\/src\/app\/features(?=\/)/,"").slice(1);return!!i&&p`
      import { topic } from 'arch-lib/cache';

      /** What the use cases read and change, so that every page follows a write. Keep its name unique. */
      export const ${en(e.kebab)} = topic<${t.type}>(${y(s)});
    `}var Fm={get:"ReadUseCase",getList:"ReadUseCase",create:"WriteUseCase",update:"WriteUseCase",delete:"WriteUseCase",watch:"StreamUseCase",watchList:"StreamUseCase"};function tn(e){let{names:t,has:r,sources:n}=e,o=[n.detail,n.form].includes(`Find${t.Stem}`);return[...ae.filter(i=>r[i]).map(i=>i==="update"?Sm(e):km(e,i)),...o?[Tm(e)]:[]]}function km(e,t){let{names:r}=e,o=`${t.replace("List","").replace(/^./,c=>c.toUpperCase())}${r.Stem}${t.endsWith("List")?"List":""}`,{name:i="",type:s="void"}=rr(e,t)??{},a=Pt(e,t),l=p`
    ${Ve(e)}
    export class ${o} extends ${Fm[t]}<${s}, ${a}> {
      private readonly repository = inject(${r.Stem}Repository);

      ${ma(e,t)}

      protected execute(${i&&`${i}: ${s}`}): Observable<${a}> {
        return this.repository.${t}(${i});
      }
    }
  `;return{name:o,content:l}}function ma({names:e,recordKey:t},r){let{name:n,type:o}=t,i=en(e.kebab),s={get:[`reads(${n}: ${o})`,`${i}.one(${n})`],getList:["reads()",i],create:["changes()",i],delete:[`changes(${n}: ${o})`,`${i}.deleted(${n})`]},[a,l]=s[r]??[];return a&&`protected ${a}: Topics {
return ${l};
}`}function Sm(e){let{names:t,recordKey:r,sources:n,requestTypes:o}=e,{Stem:i,Entity:s,one:a,label:l}=t,c=Pt(e,"update"),d={fields:p`
      readonly ${r.name}: ${r.type};
      /** Is given the latest ${l}, so that a save puts back no value that has changed meanwhile. */
      readonly edit: (${a}: ${s}) => ${o.onUpdate};
    `,key:r.name,id:r.name,rest:"edit",call:ua(e,`switchMap((${a}) => this.repository.update(${a}, edit(${a})))`)},m={fields:`readonly ${a}: ${s};
readonly changes: ${o.onUpdate};`,key:a,id:Qr(e,a),rest:"changes",call:`this.repository.update(${a}, changes)`},f=n.form?d:m,u=p`
    export interface ${i}Update {
      ${f.fields}
    }

    ${Ve(e)}
    export class Update${i} extends WriteUseCase<${i}Update, ${c}> {
      private readonly repository = inject(${i}Repository);

      protected changes({ ${f.key} }: ${i}Update): Topics {
        return ${en(t.kebab)}.one(${f.id});
      }

      protected execute({ ${f.key}, ${f.rest} }: ${i}Update): Observable<${c}> {
        return ${f.call};
      }
    }
  `;return{name:`Update${i}`,content:u}}function Tm(e){let{Stem:t,Entity:r,label:n}=e.names,{name:o,type:i}=e.recordKey,s=p`
    /** Reads one ${n} once, for which the repository has no method of its own. */
    ${Ve(e)}
    export class Find${t} extends ReadUseCase<${i}, ${r}> {
      private readonly repository = inject(${t}Repository);

      ${ma(e,"get")}

      protected execute(${o}: ${i}): Observable<${r}> {
        return ${ua(e)};
      }
    }
  `;return{name:`Find${t}`,content:s}}function ua({names:e,id:t,has:r,paged:n,recordKey:o,parents:i,api:s},a){let{one:l,many:c,label:d}=e;if(r.get)return`this.repository.get(${o.name}).pipe(${g(a)})`;if(r.watch)return`this.repository.watch(${o.name}).pipe(${g("take(1)",a)})`;let m=`(candidate) => String(${b("candidate",t.name)}) === String(${o.id})`,f=p`
    if (!${l}) {
      throw new Failure('notFound', 'This ${d} does not exist.');
    }
    return ${l};
  `;if(n&&!r.watchList){let u=s.paging.style==="cursor",h=u?"nextCursor":"hasMore",$=`filter: { ${g(i.map(({name:w})=>`${x(w)}: ${b("key",w)}`))} }`;return p`
      this.repository.getList({ page: 1, ${$} }).pipe(
        // Page after page, until one has it.
        expand(({ items, ${h} }, index) =>
          ${h} && !items.some(${m})
            ? this.repository.getList({ page: index + 2, ${u&&"cursor: nextCursor, "}${$} })
            : EMPTY,
        ),
        takeLast(1),
        map(({ items }) => {
          const ${l} = items.find(${m});
          ${f}
        }),
        ${a}
      )
    `}return p`
    this.repository.${r.getList&&!n?"getList":"watchList"}(${i.length>0&&"key"}).pipe(
      take(1),
      map((${c}) => {
        const ${l} = ${c}.find(${m});
        ${f}
      }),
      ${a}
    )
  `}import{runInNewContext as Pm}from"node:vm";import Mm from"randexp";function rn(e,t,r){let n=()=>{for(let o of r())if(t(o)&&e.test(o))return o};try{return Pm("search()",{search:n},{timeout:500})}catch{return}}function*nn(e,t){let r=new Mm(e);for(r.randInt=(n,o)=>(t=t*48271%2147483647,n+t%(o-n+1)),r.max=4;r.max<100;r.max++)yield r.gen()}var Cm=["First","Second","New"];function N({itemType:e},t){return e==="number"?101+t:`10${t+1}`}function qe(e,t){if(e.fromRoute)return N(e,0);switch(e.type){case"boolean":return t!==1;case"ref":return N(e,t===0?0:1);case"enum":return e.values?.[t%e.values.length];case"date":return`2025-03-0${t+1}`;case"datetime":return`2025-03-0${t+1}T09:30:00.000Z`;case"number":case"integer":return Em(e,t);default:return Om(e,t)}}function le(e,t,r,n=0){if(t.list&&t.shapeType&&n>0)return[];let o=t.shapeType?Oo(e,t.shapeType,r,n):qe(t,r)??(t.itemType==="number"?0:"Sample");if(!t.list)return o;let i=Math.min(Math.max(t.minItems,1),t.maxItems??1/0,50);return t.values?.slice(0,i)??Array(i).fill(o)}function Oo(e,t,r,n){if(t.kind==="union")return Oo(e,t.of[0],r,n);if(t.kind==="tuple")return t.of.map(s=>Oo(e,s,r,n));if(t.kind!=="name")return t.kind==="list"?[]:{};let o=e.shapes.get(t.name);return o?Rm(e,o,r,n+1):{string:"Sample",number:1,boolean:!0}[t.name]??null}function Rm(e,{fields:t},r,n){let o=t.filter(i=>!i.optional||n===1&&i.type!=="json").map(i=>[i.name,i.nullable&&i.type==="json"?null:le(e,i,r,n)]);return Object.fromEntries(o)}function Em(e,t){let{minimum:r=-1/0,maximum:n=1/0}=e,{exclusiveMinimum:o=-1/0,exclusiveMaximum:i=1/0}=e,[s,a]=[Math.max(r,o),Math.min(n,i)],l=[Math.floor(s)+1+t,Math.ceil(a)-1-t];return[10*(t+1),...l,Math.ceil(s),Math.floor(a),(s+a)/2].filter(e.type==="integer"?Number.isInteger:Number.isFinite).find(c=>c>=r&&c<=n&&c>o&&c<i)}function Om(e,t){let{minLength:r=0,maxLength:n=1/0,format:o,example:i}=e,s=Cm[t],a={email:`${s.toLowerCase()}@example.com`,url:`https://example.com/${s.toLowerCase()}`,uuid:`00000000-0000-4000-8000-00000000000${t}`,password:`${s}-Secret-123!`,decimal:`${10*(t+1)}.5`},l=h=>h.padEnd(Math.min(r,1e3),"x").slice(0,n).replace(/ $/,"x"),c=h=>h.length>=r&&h.length<=n&&/^\S(.*\S)?$/.test(h),d=!o||o==="password",m=o?a[o]:`${s} ${E(e.name).replaceAll("-"," ")}`,f=[d?l(m):m,typeof i=="string"?i:""],u=e.pattern===void 0?void 0:ye(e.pattern);return u?rn(u,c,function*(){yield*f,d&&(yield l(a.password),yield*nn(u,t+1))}):f.find(c)}function ze({inputs:e},t){return e.filter(r=>r[t]!=="omitted")}function on({inputs:e}){let t=({type:r,minItems:n,list:o})=>r==="ref"&&!!o&&n>2;return e.filter(({field:r})=>qe(r,2)===void 0||t(r))}function nr(e){let t=qe(e,2)??"x";return e.type==="datetime"?String(t).slice(0,16):t}function sn({field:e,path:t},r){let n=r==="onUpdate"&&!t[0].writeOnly,o=e[r]==="required"&&!n?Math.min(e.minItems,50):0;return(e.type==="ref"?[N(e,0),N(e,1)]:e.values)?.slice(0,o)??Array(o).fill(nr(e))}function an(e,t){return ze(e,t).flatMap(r=>{let{field:n,control:o}=r;if(!n.list)return[[o,nr(n)]];let i=sn(r,t);return i.length>0?[[o,i]]:[]})}function at(e,t){let{field:r,onCreate:n,onUpdate:o}=t;return(r.list?r.minItems===0:W(r)==="checkbox")?"never":[n,o].filter(s=>s!=="omitted").every(s=>s==="required")?"always":n==="required"?"creating":o==="required"?"editing":Lm(e,t)?"stored":"never"}function Mt({modes:e},{path:t}){return e.includes("onUpdate")&&!t[0].writeOnly}function Lo(e,t){let{onUpdate:r,field:n}=t;return r==="optional"&&Mt(e,t)&&!n.writeOnly&&!n.blank}function No({type:e,format:t,pattern:r,minLength:n}){return(e==="string"||e==="text")&&!t&&!r&&!n}function or({modes:e},t){if(!(e.length<2))return t.onCreate==="omitted"?"editing":t.onUpdate==="omitted"?"creating":void 0}function ln(e){let t=e.inputs.flatMap(r=>[at(e,r),or(e,r)]);return{editing:t.includes("creating")||t.includes("editing"),stored:t.includes("stored")}}function cn({field:e,onCreate:t}){return t==="required"?Math.min(e.minItems,50):0}function Lm(e,t){return e.api.endpoints.update.verb==="PATCH"&&Lo(e,t)&&!No(t.field)}function ir(e){return e.list?W(e)==="number"?"(number | null)[]":`${e.itemType}[]`:pn(e)}function pn(e){return ue(e)==="null"?`${e.itemType} | null`:e.itemType}function ue(e){switch(W(e)){case"text":return"''";case"checkbox":return sr(e)?"null":"false";default:return"null"}}function sr({list:e,onCreate:t,onUpdate:r}){return!e&&[t,r].some(n=>n==="optional"||n==="nullable")}function dn({field:e}){return e.list?"[]":e.default!==void 0&&e.type!=="datetime"?F(e.default):ue(e)}function Ct(e,t,r=!1){return t.reduce((n,{name:o},i)=>b(n,o,{optional:i===0?r:Q(t[i-1])}),e)}function mn(e){let{editing:t,stored:r}=ln(e);return g(t&&"editing: boolean",r&&`stored: () => ${e.names.Entity} | undefined`)}function un(e,t){let r=i=>p`${e.inputs.filter(s=>or(e,s)===i).map(t)}`,[n,o]=[r("creating"),r("editing")];return p`
    ${(n||o)&&"// A disabled control is not validated, which is right for one that the page does not show."}
    ${n&&`if (editing) {
${n}
}`}
    ${o&&`if (!editing) {
${o}
}`}
  `}function fn(e,t){return{always:!0,never:!1,creating:"() => !editing",editing:"() => editing",stored:`() => (${Ct("stored()",t.path,!0)} ?? null) !== null`}[at(e,t)]}var Nm={email:["Validators.email"],url:["absoluteUrl"],uuid:["uuid"],decimal:["decimal"],password:[]};function fa(e,t){let{field:r}=t,n=r.list?"Validators.required":ha(r),o=fn(e,t),i=o===!0?n:`requiredIf(${o}, ${n})`,s=r.list?Im(r):ya(r);return o?[i,...s]:s}function ga(e){return e.type==="boolean"?[]:[ha(e),...ya(e)]}function ha({type:e,values:t}){return t?.includes("")?"requiredChoice":e==="string"||e==="text"?"requiredText":"Validators.required"}function Im({minItems:e,maxItems:t}){return ba([["Validators.minLength",e>1?e:void 0],["Validators.maxLength",t]])}function ya(e){let t=e.pattern===void 0?void 0:ye(e.pattern);return[...e.type==="integer"?["wholeNumber"]:[],...e.format?Nm[e.format]:[],...ba([["Validators.minLength",e.minLength===0?void 0:e.minLength],["Validators.maxLength",e.maxLength],["Validators.min",e.minimum],["Validators.max",e.maximum],["greaterThan",e.exclusiveMinimum],["lessThan",e.exclusiveMaximum],["Validators.pattern",t&&qt(t)]])]}function ba(e){return e.flatMap(([t,r])=>r===void 0?[]:`${t}(${r})`)}function xa(e){let{names:t,inputs:r}=e,n=p`
    new FormGroup({
      ${r.map(s=>`${s.control}: ${jm(e,s)},`)}
    })
  `,o=un(e,s=>`form.controls.${s.control}.disable();`),i=p`
    const form = ${n};
    ${o}
    return form;
  `;return p`
    const fb = new FormBuilder().nonNullable;

    export type ${t.Stem}Form = FormGroup<{
      ${r.map(s=>`${s.control}: ${Am(s)};`)}
    }>;

    export type ${t.Stem}FormValue = ReturnType<${t.Stem}Form['getRawValue']>;

    export function create${t.Stem}Form(${mn(e)}): ${t.Stem}Form {
      ${o?i:`return ${n};`}
    }
  `}function jm(e,t){let r=fa(e,t);if(!me(t))return $a(ir(t.field),dn(t),r);let{field:n}=t,o=$a(pn(n),ue(n),ga(n)),i=cn(t),s=g(i>0&&`rows: ${i}`,r.length>0&&`validators: [${g(r)}]`);return`rowArray(${g(`() => ${o}`,s&&`{ ${s} }`)})`}function $a(e,t,r){let n=e==="string"||e==="boolean"?"":`<${e}>`,o=r.length>1?`[${g(r)}]`:r;return`fb.control${n}(${g(t,o)})`}function Am(e){let{field:t}=e;return me(e)?`RowArray<${pn(t)}>`:`FormControl<${ir(t)}>`}function wa({binding:e,options:t,labels:r}){let n=p`
    <option [ngValue]="true">Yes</option>
    <option [ngValue]="false">No</option>
  `,o=p`
    @for (option of ${t}; track option) {
      <option [ngValue]="option">{{ ${r}[option] }}</option>
    }
  `;return p`
    <select ${e}>
      <option [ngValue]="null">—</option>
      ${t?o:n}
    </select>
  `}var Vm={always:"required",creating:'[required]="!vm.editing"',editing:'[required]="vm.editing"'},va={imports:{ArchSubmit:/<form [^>]*\[archSubmit\]/,ReactiveFormsModule:/<form \[formGroup\]/},submission:"submission",formAttributes:'[formGroup]="vm.form" [archSubmit]="vm.save"',rowBinding:'[formControl]="row"',binding:({control:e})=>`formControlName="${e}"`,control:({control:e})=>`vm.form.controls.${e}`,native:{select:wa,checkbox:()=>!1,rows:()=>!1},requiredMark:({values:e},t)=>!e?.includes("")&&Vm[t],declarations:xa,fillIn:(e,t,r)=>p`
    ${r}.patchValue({
      ${an(e,t).map(([n,o])=>`${n}: ${F(o)},`)}
    });
    ${r}.markAllAsDirty();
  `};var qm={url:"absoluteUrl",uuid:"uuid",decimal:"decimal"};function Sa(e,t){let{field:r}=t,n=`path.${t.control}`,o=fn(e,t);if(!r.list)return[Io(n,Fa(r),o),ka(n,r)];let i=p`
    applyEach(${n}, (row) => {
      ${Io("row",Fa(r),!0)}
      ${ka("row",r)}
    });
  `;return[Io(n,"Validators.required",o),r.minItems>1&&`validateWith(${n}, Validators.minLength(${r.minItems}));`,Rt("maxLength",n,r.maxItems),me(t)&&r.type!=="boolean"&&i]}function Fa({type:e,values:t}){return e==="boolean"||t?.includes("")?"requiredChoice":e==="string"||e==="text"?"requiredText":void 0}function Io(e,t,r){return r===!1?!1:t?`validateWith(${e}, ${r===!0?t:`requiredIf(${r}, ${t})`});`:`required(${g(e,r!==!0&&`{ when: ${r} }`)});`}function ka(e,t){let r=t.pattern===void 0?void 0:ye(t.pattern),n=g(t.type==="integer"&&"wholeNumber",t.format&&qm[t.format],t.exclusiveMinimum!==void 0&&`greaterThan(${t.exclusiveMinimum})`,t.exclusiveMaximum!==void 0&&`lessThan(${t.exclusiveMaximum})`);return[n&&`validateWith(${e}, ${n});`,t.format==="email"&&`email(${e});`,Rt("minLength",e,t.minLength===0?void 0:t.minLength),Rt("maxLength",e,t.maxLength),Rt("min",e,t.minimum),Rt("max",e,t.maximum),Rt("pattern",e,r&&qt(r))]}function Rt(e,t,r){return r!==void 0&&`${e}(${t}, ${r});`}function Ta(e){let{names:t,inputs:r}=e,n=`${t.Stem}FormValue`,o=p`
    ${r.flatMap(i=>Sa(e,i))}
    ${un(e,({control:i})=>`disabled(path.${i});`)}
  `;return p`
    export interface ${n} {
      ${r.map(({control:i,field:s})=>`${i}: ${ir(s)};`)}
    }

    export function create${t.Stem}Form(${mn(e)}): FieldTree<${n}> {
      const model = signal<${n}>({
        ${r.map(i=>`${i.control}: ${zm(i)},`)}
      });
      return form(${g("model",o&&`(path) => {
${o}
}`)});
    }
  `}function zm(e){return me(e)?`[${g(Array(cn(e)).fill(ue(e.field)))}]`:dn(e)}var Pa={imports:{ArchNullable:/<input [^>]*\barchNullable\b/,ArchOptions:/<select [^>]*\[archOptions\]/,ArchSubmit:/<form [^>]*\[archSubmit\]/,FormField:/ \[formField\]="/},submission:"signalSubmission",formAttributes:'[archSubmit]="vm.save"',rowBinding:'[formField]="row"',binding:({control:e})=>`[formField]="vm.form.${e}"`,control:({control:e})=>`vm.form.${e}`,native:{select:({binding:e,options:t="[true, false]",labels:r="{ true: 'Yes', false: 'No' }"})=>`<select ${e} [archOptions]="${t}" [labels]="${r}"></select>`,checkbox:e=>sr(e)&&"archNullable",rows:e=>ue(e)==="''"?'blank=""':`[blank]="${ue(e)}"`},declarations:Ta,fillIn:(e,t,r)=>{let n=an(e,t);return n.length===0?`${r}().markAsDirty();`:p`${n.map(([o,i])=>`${r}.${o}().controlValue.set(${F(i)});`)}`}};var Ma={imports:{},symbols:new Map,host:"host: { class: 'arch-page' },",linkUp:'routerLink=".."',leaving:{members:p`
      private readonly router = inject(Router);
      private readonly route = inject(ActivatedRoute);
    `,to:e=>`void this.router.navigate(${e}, { relativeTo: this.route, replaceUrl: true });`},page:(e,t)=>t,members:()=>!1,unlessInBar:e=>e};var Ca=`
/* Fits the generated pages to the app's Ionic palette, light or dark. This file is yours: arch-lib never writes it again. */

ion-content .arch-page, body .arch-dialog {
  --arch-accent: var(--ion-color-primary);
  --arch-danger: var(--ion-color-danger);
  --arch-link: var(--ion-color-primary);
  --arch-error: var(--ion-color-danger);
  --arch-focus: var(--ion-color-primary);
}

ion-content .arch-page { padding: 1rem max(1rem, var(--ion-safe-area-right, 0px)) calc(3rem + var(--ion-safe-area-bottom, 0px)) max(1rem, var(--ion-safe-area-left, 0px)); }

ion-content .arch-page a { text-decoration: none; }

ion-title .arch-title { margin: 0; overflow: hidden; font: inherit; text-overflow: ellipsis; }

body .arch-button.arch-primary, ion-content .arch-paginator nav a[aria-current='page'][href] { color: var(--ion-color-primary-contrast); }

body .arch-button.arch-danger { color: var(--ion-color-danger-contrast); }

body .arch-dialog, ion-content .arch-picker-popup, ion-content .arch-page option { background: var(--ion-card-background, var(--ion-background-color, #fff)); color: var(--ion-text-color, #000); }

body arch-status {
  --arch-status-inset: auto 0 var(--ion-safe-area-bottom, 0px) auto;
  --arch-status-background: var(--ion-card-background, var(--ion-background-color, #fff));
  --arch-status-color: var(--ion-text-color, #000);
  --arch-status-info: var(--ion-color-primary);
  --arch-status-success: var(--ion-color-success);
  --arch-status-warning: var(--ion-color-warning);
  --arch-status-error: var(--ion-color-danger);
}

body:has(ion-tab-bar[slot='bottom']) arch-status { --arch-status-inset: auto 0 calc(3.5rem + var(--ion-safe-area-bottom, 0px)) auto; }
`;var Dm={IonBackButton:/<ion-back-button /,IonButton:/<ion-button /,IonButtons:/<ion-buttons /,IonContent:/<ion-content>/,IonHeader:/<ion-header>/,IonRouterLink:/<ion-button routerLink/,IonRouterLinkWithHref:/<a [^>]*routerDirection/,IonTitle:/<ion-title>/,IonToolbar:/<ion-toolbar>/},Bm={members:p`
    private readonly nav = inject(NavController);
    private readonly route = inject(ActivatedRoute);
  `,to:e=>p`
    // Unlike navigateBack, this keeps the pages below when its target is not among them.
    void this.nav.navigateForward(${e}, { relativeTo: this.route, replaceUrl: true, animationDirection: 'back' });
  `};function Ra({from:e,usesModule:t}){let r=t?{IonicModule:/<ion-content>/}:Dm;return{imports:{...r,RouterLink:/<ion-button routerLink/},symbols:new Map([...Object.keys(r),"NavController"].map(n=>[n,e])),stylesheet:{name:"arch-ionic",sign:/\bion-content \.arch-page\b/,content:Ca},host:!1,linkUp:'routerLink=".." routerDirection="back"',leaving:Bm,page:Um,members:n=>n.includes('[defaultHref]="backHref"')&&p`
        /** Where Back leads when the app was opened at this page. */
        protected readonly backHref = inject(Router).createUrlTree(['..'], { relativeTo: inject(ActivatedRoute) }).toString();
      `,unlessInBar:()=>!1}}function Um({title:e,hasOwnHeading:t,leadsUp:r,action:n},o){let i=n&&p`
      <ion-buttons slot="end">
        <ion-button routerLink="${n.link}">${n.label}</ion-button>
      </ion-buttons>
    `;return p`
    <ion-header>
      <ion-toolbar>
        <ion-buttons slot="start">
          <ion-back-button ${r&&'[defaultHref]="backHref"'} />
        </ion-buttons>
        <ion-title>${t?e:`
<h1 class="arch-title">${e}</h1>
`}</ion-title>
        ${i}
      </ion-toolbar>
    </ion-header>

    <ion-content>
      <div class="arch-page">
        ${o}
      </div>
    </ion-content>
  `}var Wm={number:'type="number" step="any"',integer:'type="number"',boolean:'type="checkbox"',date:'type="date" max="9999-12-31"',datetime:'type="datetime-local" max="9999-12-31T23:59"'},Km={email:'type="email"',url:'type="url"',password:'type="password" autocomplete="new-password"',uuid:'type="text"',decimal:'type="text" inputmode="decimal"'};function gn({type:e,format:t}){return Wm[e]??(t?Km[t]:'type="text"')}function Ea(e,t){if(e.rowBinding)return Jm(e,e.rowBinding,t.rows);let{binding:r,control:n,requiredMark:o}=e,i=X(e.label);switch(e.kind){case"picker":return Gm(e,t.picker);case"checkbox":return _m(e,i);case"select":case"choices":return jo(i,Hm(e),n);default:return jo(i,Oa(e.field,p`${r} ${o}`),n)}}function jo(e,t,r){return p`
    <mat-form-field>
      <mat-label>${e}</mat-label>
      ${t}
      ${r&&`<mat-error>{{ ${hn(r)} }}</mat-error>`}
    </mat-form-field>
  `}function Oa(e,t){return e.type==="text"?`<textarea matInput ${t} rows="4"></textarea>`:`<input matInput ${gn(e)} ${t} />`}function Hm(e){let{kind:t,binding:r,requiredMark:n,isAlwaysRequired:o,options:i,labels:s}=e,a=p`
    <mat-option [value]="true">Yes</mat-option>
    <mat-option [value]="false">No</mat-option>
  `,l=p`
    @for (option of ${i}; track option) {
      <mat-option [value]="option">{{ ${s}[option] }}</mat-option>
    }
  `;return p`
    <mat-select ${r} ${t==="choices"&&"multiple"} ${n}>
      ${t==="select"&&!o&&'<mat-option [value]="null">\u2014</mat-option>'}
      ${i?l:a}
    </mat-select>
  `}function _m({binding:e,control:t="",id:r},n){return p`
    <div>
      <mat-checkbox ${e} aria-describedby="${r}-error">
        ${n}
      </mat-checkbox>
      <mat-error id="${r}-error" class="arch-message">
        {{ ${hn(t)} }}
      </mat-error>
    </div>
  `}function Gm(e,t){let{label:r,binding:n,control:o,lookup:i,requiredMark:s}=e;return p`
    <${t} ${H("label",r)} ${n} [lookup]="${i}" ${e.field.list&&"multiple"} ${s} ${La(o)} />
  `}function Jm(e,t,r){let{field:n,label:o,control:i,id:s,native:a,rowRequiredMark:l}=e,c=`'${s}-error-' + index`,d=p`
    <ng-template let-row let-label="label" let-index="index">
      <div>
        <mat-checkbox ${t} [aria-describedby]="${c}">
          {{ label }}
        </mat-checkbox>
        <mat-error [id]="${c}" class="arch-message">
          {{ ${hn("row")} }}
        </mat-error>
      </div>
    </ng-template>
  `,m=p`
    <ng-template let-row let-label="label">
      ${jo("{{ label }}",Oa(n,p`${t} ${l}`),"row")}
    </ng-template>
  `;return p`
    <${r} ${H("label",o)} [array]="${i}" ${a.rows(n)} ${La(i)}>
      ${e.kind==="checkbox"?d:m}
    </${r}>
  `}function La(e){return e&&`[error]="${hn(e)}"`}function hn(e){return`vm.save.errorOf(${e})`}function Na(e){return p`
    <mat-form-field class="arch-search-field">
      <mat-label>Search</mat-label>
      <input
        #searchBox
        matInput
        type="search"
        autocomplete="off"
        [value]="${e}.searchText()"
        (input)="${e}.setSearch(searchBox.value)"
        (keydown.enter)="${e}.setSearch(searchBox.value, { now: true })"
      />
    </mat-form-field>
  `}function Ia(e,t){let{label:r,filter:n,labels:o,lookup:i}=e,s=`[value]="${n}.value()" (valueChange)="${n}.set($event)"`;if(i)return`<${t} ${H("label",r)} [lookup]="${i}" ${s} />`;let a=p`
    <mat-option [value]="true">Yes</mat-option>
    <mat-option [value]="false">No</mat-option>
  `,l=p`
    @for (option of ${n}.options; track option) {
      <mat-option [value]="option">{{ ${o}[option] }}</mat-option>
    }
  `;return p`
    <mat-form-field>
      <mat-label>${X(r)}</mat-label>
      <mat-select canSelectNullableOptions ${s}>
        <mat-option>All</mat-option>
        ${o?l:a}
      </mat-select>
    </mat-form-field>
  `}function ja(e){let{list:t,rows:r,row:n,columns:o}=e,i=p`
    matSort
    [matSortActive]="${t}.sort()?.key ?? ''"
    [matSortDirection]="${t}.sort()?.direction ?? ''"
    (matSortChange)="sortBy($event.active, $event.direction)"
  `;return p`
    <div class="arch-table-frame">
      <table mat-table [dataSource]="${r}" [trackBy]="trackById" ${Va(e).length>0&&i}>
        ${M(o.map(s=>Zm(s,n)))}

        <tr mat-header-row *matHeaderRowDef="displayedColumns"></tr>
        <tr mat-row *matRowDef="let row; columns: displayedColumns"></tr>
      </table>
    </div>
  `}function Aa(e){let{list:t,row:r,rowType:n,rowId:o,columns:i}=e,s=Va(e),a=p`
    protected sortBy(column: string, direction: SortDirection): void {
      const key = column as ${s.join(" | ")};
      this.${t}.setSort(direction ? { key, direction } : undefined);
    }
  `;return p`
    protected readonly displayedColumns = [${g(i.map(({field:l})=>y(l.name)))}];
    protected readonly trackById: TrackByFunction<${n}> = (_, ${r}) => ${o};

    ${s.length>0&&a}
  `}function Va({columns:e}){return e.filter(({isSortable:t})=>t).map(({field:t})=>y(t.name))}function Zm({field:e,label:t,content:r,isSortable:n,isAmount:o},i){let s=o&&'class="arch-number"',a=n&&p`mat-sort-header ${o&&'arrowPosition="before"'}`;return p`
    <ng-container ${H("matColumnDef",e.name)}>
      <th mat-header-cell *matHeaderCellDef ${a} ${s}>${X(t)}</th>
      <td mat-cell *matCellDef="let ${i}" ${s}>${r}</td>
    </ng-container>
  `}function yn(e,t){return p`
    /** Works a page as a user would, through the real router. */
    export class PageDriver {
      private constructor(private readonly harness: RouterTestingHarness) {}

      static async open(routes: Routes, url: string): Promise<PageDriver> {
        TestBed.configureTestingModule({ providers: [${g("provideRouter(routes)",t)}] });
        const page = new PageDriver(await RouterTestingHarness.create(url));
        await page.settle();
        return page;
      }

      get url(): string {
        return TestBed.inject(Router).url;
      }

      get text(): string {
        return this.root.textContent ?? '';
      }

      find<E extends HTMLElement>(selector: string): E {
        const element = this.root.querySelector<E>(selector);
        if (!element) {
          throw new Error(\`The page has no \${selector}.\`);
        }
        return element;
      }

      /** The control or the group with this label. */
      field<E extends HTMLElement = HTMLInputElement>(label: string): E {
        const named = Array.from(this.root.querySelectorAll<E>('[aria-label]')).find(
          (element) => plain(element.getAttribute('aria-label')) === plain(label),
        );
        if (named) {
          return named;
        }
        const { id, control, parentElement } = this.withText<HTMLLabelElement>('label, legend', label);
        const labelled = this.root.querySelector(\`[aria-labelledby~="\${id}"]\`);
        return (control ?? labelled ?? parentElement) as HTMLElement as E;
      }

      /** What describes the control with this label, such as its error. */
      messageOf(label: string): string {
        const ids = this.field(label).getAttribute('aria-describedby')?.split(' ') ?? [];
        return plain(ids.map((id) => document.getElementById(id)?.textContent).join(' '));
      }

      /** Clicks the link or button with this text, in the open dialog if there is one. */
      async click(text: string): Promise<void> {
        const dialog = document.querySelector('dialog[open], [role$="dialog"]');
        this.withText('a, button, [routerLink]', text, dialog ?? this.root).click();
        await this.settle();
      }

      async fill(label: string, value: string): Promise<void> {
        const input = this.field(label);
        input.value = value;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        await this.settle();
      }

      async toggle(label: string): Promise<void> {
        this.field(label).click();
        await this.settle();
      }

      ${e}

      private withText<E extends HTMLElement>(selector: string, text: string, scope: Element = this.root): E {
        const element = Array.from(scope.querySelectorAll<E>(selector)).find(
          ({ textContent }) => plain(textContent) === plain(text),
        );
        if (!element) {
          throw new Error(\`The page has no \${selector} with the text "\${text}".\`);
        }
        return element;
      }

      /** It does not wait for the app to be stable, which it is not while a navigation asks a question. */
      private async settle(): Promise<void> {
        // A dialog's answer can take more turns than one flush has.
        for (let round = 0; round < 3; round++) {
          await flush();
          this.harness.detectChanges();
        }
      }

      private get root(): HTMLElement {
        return this.harness.fixture.nativeElement as HTMLElement;
      }
    }

    function plain(text: string | null): string {
      return (text ?? '').replace(/\\s+/g, ' ').trim();
    }
  `}var Ym=p`
  /** Chooses the option with this text in a select. */
  async choose(label: string, text: string): Promise<void> {
    await this.pick(label, text);
    // A select of several options stays open.
    document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('mat-option', name, document.body).click();
    await this.settle();
  }
`,qa=yn(Ym,"{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }");function za(e,t){let r=O(e,t,"component"),n=e.prefix?`${e.prefix}-${t}`:t;return{className:`${B(t)}${e.fileNameStyle==="2016"?"Component":""}`,tag:n,path:`material/${r}`,metadata:o=>p`
      selector: '${n}',
      imports: [${o}],
      templateUrl: './${r}.html',
      ${ot(e)}
    `}}function Da(e){return{name:e.className,files:{[`${e.path}.ts`]:Qm(e),[`${e.path}.html`]:Xm}}}var Qm=({className:e,metadata:t})=>p`
  /** The length of a list that goes on, from a server that does not say how far. */
  const UNKNOWN = Number.MAX_SAFE_INTEGER;

  /** The app's own texts, but a range names no total where there is none. */
  function withOpenRanges(): MatPaginatorIntl {
    const texts = inject(MatPaginatorIntl, { skipSelf: true });
    const getRangeLabel = (page: number, size: number, length: number): string =>
      length === UNKNOWN ? \`\${page * size + 1} – \${(page + 1) * size}\` : texts.getRangeLabel(page, size, length);
    return Object.assign(Object.create(texts) as MatPaginatorIntl, { getRangeLabel });
  }

  /** Material's paginator for a list whose page is in the URL. */
  @Component({
    ${t("MatPaginatorModule")}
    providers: [{ provide: MatPaginatorIntl, useFactory: withOpenRanges }],
  })
  export class ${e} {
    readonly pages = input.required<Pick<NumberedPages<unknown>, 'items' | 'position' | 'pageLink'>>();

    private readonly router = inject(Router);

    protected readonly texts = listTexts();
    protected readonly length = computed(() => {
      const position = this.pages().position();
      if (!position) return 0;
      const soFar = (position.page - 1) * position.pageSize + this.pages().items().length;
      return position.total ?? (position.hasMore ? UNKNOWN : soFar);
    });

    protected open({ pageIndex }: PageEvent): void {
      void this.router.navigateByUrl(this.pages().pageLink(pageIndex + 1));
    }
  }
`,Xm=p`
  @if (pages().position(); as position) {
    <mat-paginator
      hidePageSize
      [attr.aria-label]="texts().pages"
      [length]="length()"
      [pageIndex]="position.page - 1"
      [pageSize]="position.pageSize"
      [showFirstLastButtons]="position.total !== undefined"
      (page)="open($event)"
    />
  }
`;var bn="provideQuestionDialog";function Ba(e){return{name:bn,files:{[`${e.path}.ts`]:eu(e),[`${e.path}.html`]:tu}}}var eu=({className:e,metadata:t})=>p`
  @Component({
    ${t("MatButtonModule, MatDialogModule")}
  })
  export class ${e} {
    protected readonly question = inject<Question>(MAT_DIALOG_DATA);
  }

  @Injectable()
  class MaterialConfirmationDialog implements ConfirmationDialog {
    private readonly dialog = inject(MatDialog);

    async open(question: Question, withdrawn: AbortSignal): Promise<boolean> {
      const dialog = this.dialog.open<${e}, Question, boolean>(${e}, {
        data: question,
        role: 'alertdialog',
        ariaDescribedBy: question.message ? 'question-message' : null,
        // The browser's Back button may be what raised the question.
        closeOnNavigation: false,
      });
      withdrawn.addEventListener('abort', () => dialog.close(false));
      return (await firstValueFrom(dialog.afterClosed(), { defaultValue: false })) === true;
    }
  }

  /** Has \`confirmation()\`, and the question about unsaved input, use Material's dialog. */
  export function ${bn}(): Provider {
    return { provide: ConfirmationDialog, useClass: MaterialConfirmationDialog };
  }
`,tu=p`
  <h2 mat-dialog-title>{{ question.title }}</h2>
  @if (question.message) {
    <mat-dialog-content id="question-message">{{ question.message }}</mat-dialog-content>
  }
  <mat-dialog-actions align="end">
    <button matButton [mat-dialog-close]="false">{{ question.cancel ?? 'Cancel' }}</button>
    <button matButton [class.arch-destructive]="question.danger" [mat-dialog-close]="true">{{ question.accept ?? 'OK' }}</button>
  </mat-dialog-actions>
`;function Wa(e){return{name:e.className,files:{[`${e.path}.ts`]:ru(e),[`${e.path}.html`]:nu}}}var ru=({className:e,metadata:t})=>p`
  const SEARCH_DELAY = 250;

  /**
   * A form field that picks related records by name. Its value is an id or null or, with
   * \`multiple\`, a list of ids. It takes a form's control, or \`[value]\` and \`(valueChange)\`.
   */
  @Component({
    ${t("MatAutocompleteModule, MatChipsModule, MatFormFieldModule, MatIconModule, MatInputModule")}
    providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ${e}), multi: true }],
    host: { class: 'arch-record-picker' },
  })
  export class ${e}<Id extends string | number, Value extends Id | readonly Id[] = Id> implements ControlValueAccessor {
    readonly label = input.required<string>();
    readonly lookup = input.required<Lookup<Id>>();
    readonly multiple = input(false, { transform: booleanAttribute });
    readonly required = input(false, { transform: booleanAttribute });
    /** The message to show. The field is in its error state while there is one. */
    readonly error = input('');
    readonly value = input<Value | null>();
    readonly valueChange = output<Value | null>();

    private readonly injector = inject(Injector);
    private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
    private readonly trigger = viewChild.required(MatAutocompleteTrigger);
    private readonly textField = viewChild(MatInput);
    private readonly chipGrid = viewChild(MatChipGrid);
    private readonly current = linkedSignal(() => this.value());
    private readonly ids = computed(() => [this.current() ?? []].flat() as Id[]);
    /** The names of the options that were taken, to show until the lookup has them too. */
    private readonly pickedNames = new Map<Id, string>();
    /** What the options are for, which is behind \`wanted\` where the server searches. */
    private readonly search = signal<string | undefined>(undefined);
    private readonly wanted = computed(() => (this.isInUse() ? (this.typed() ?? '') : undefined));
    private onChange?: (value: Value | null) => void;
    private onTouched?: () => void;

    protected readonly texts = listTexts();
    protected readonly isDisabled = signal(false);
    protected readonly isInUse = signal(false);
    protected readonly typed = signal<string | undefined>(undefined);
    protected readonly chosen = computed(() => this.ids().map((id) => ({ id, name: this.nameOf(id) })));
    protected readonly text = computed(() => this.typed() ?? (this.multiple() ? '' : (this.chosen()[0]?.name ?? '')));
    protected readonly options = computed(() => {
      const lookup = this.lookup();
      return untracked(() => lookup.search(this.search, { injector: this.injector }));
    });
    protected readonly isLoading = computed(() => this.search() !== this.wanted() || this.options().isLoading());
    /** Options for an earlier text are not offered, or Enter would take one of them. */
    protected readonly offered = computed(() => {
      const found = this.isInUse() && this.search() === this.wanted() ? this.options().items() : [];
      return this.multiple() ? found.filter(({ id }) => !this.isChosen(id)) : found;
    });

    constructor() {
      effect((onCleanup) => {
        const wanted = this.wanted();
        if (!wanted || this.lookup().searchMode !== 'server') return this.search.set(wanted);
        const timer = setTimeout(() => this.search.set(wanted), SEARCH_DELAY);
        onCleanup(() => clearTimeout(timer));
      });
      // The form's control is on this component, where Material's own controls do not see it.
      effect(() => {
        const control = this.textField() ?? this.chipGrid();
        if (!control) return;
        control.errorState = this.error() !== '';
        control.stateChanges.next();
      });
    }

    writeValue(value: Value | null): void {
      this.current.set(value);
    }

    registerOnChange(onChange: (value: Value | null) => void): void {
      this.onChange = onChange;
    }

    registerOnTouched(onTouched: () => void): void {
      this.onTouched = onTouched;
    }

    setDisabledState(isDisabled: boolean): void {
      this.isDisabled.set(isDisabled);
    }

    protected readonly display = (option: NamedRecord<Id> | null): string => {
      if (!option) return this.text();
      return this.multiple() ? '' : option.name;
    };

    /** Selects the name, so that typing begins a new search. */
    protected enter(): void {
      if (!this.isInUse()) this.box().nativeElement.select();
      this.isInUse.set(true);
    }

    protected type(): void {
      const text = this.box().nativeElement.value;
      this.isInUse.set(true);
      this.typed.set(text);
      if (text === '' && !this.multiple() && this.ids().length > 0) this.change([]);
    }

    /** The option without a record is the one that asks for more. */
    protected select(option: NamedRecord<Id> | null): void {
      if (!option) return this.showMore();
      this.pickedNames.set(option.id, option.name);
      this.typed.set(undefined);
      if (this.isChosen(option.id)) return;
      this.change(this.multiple() ? [...this.ids(), option.id] : [option.id]);
    }

    protected remove(id: Id): void {
      this.change(this.ids().filter((other) => other !== id));
    }

    /** Enter must not submit the form with the old record while the box shows another text. */
    protected holdSubmit(event: Event): void {
      if (this.typed()) event.preventDefault();
    }

    /** A whole name counts as a choice, and any other text gives way to the old name. */
    protected leave(): void {
      // A click in the panel takes the focus for a moment.
      if (this.trigger().panelOpen || this.box().nativeElement.matches(':focus')) return;
      const typed = this.typed()?.trim().toLowerCase();
      const named = this.offered().filter(({ name }) => name.toLowerCase() === typed);
      if (typed && named.length === 1) this.select(named[0]);
      this.typed.set(undefined);
      this.isInUse.set(false);
      this.onTouched?.();
    }

    /** Material closes the panel after any option, so it is opened again at the new ones. */
    private showMore(): void {
      const last = this.offered().length - 1;
      const { injector } = this;
      this.options().loadMore();
      const reopen = (): void => {
        this.trigger().openPanel();
        afterNextRender(() => this.scrollTo(last), { injector });
      };
      afterNextRender(reopen, { injector });
    }

    private scrollTo(index: number): void {
      const panel: HTMLElement | undefined = this.trigger().autocomplete.panel?.nativeElement;
      const option = panel?.querySelectorAll<HTMLElement>('mat-option')[index];
      if (panel && option) panel.scrollTop = option.offsetTop;
    }

    /** A server may send an id as a number in one place and as text in another. */
    private isChosen(id: Id): boolean {
      return this.ids().some((chosen) => String(chosen) === String(id));
    }

    private change(ids: readonly Id[]): void {
      const value = (this.multiple() ? ids : (ids[0] ?? null)) as Value | null;
      this.current.set(value);
      this.onChange?.(value);
      this.valueChange.emit(value);
    }

    private nameOf(id: Id): string {
      const lookup = this.lookup();
      const name = lookup.nameOf(id) ?? this.pickedNames.get(id);
      if (name !== undefined) return name;
      if (lookup.searchMode === 'id') return String(id);
      return lookup.statusOf(id) === 'loading' ? '…' : this.texts().unnamed(String(id));
    }
  }
`,Ua=p`
  [value]="text()"
  [matAutocomplete]="panel"
  (focus)="enter()"
  (click)="enter()"
  (input)="type()"
  (keydown.enter)="holdSubmit($event)"
  (keydown.escape)="typed.set(undefined)"
  (blur)="leave()"
`,nu=p`
  <mat-form-field>
    <mat-label>{{ label() }}</mat-label>
    @if (multiple()) {
      <mat-chip-grid #chips [required]="required()" [disabled]="isDisabled()" [attr.aria-label]="chosen().length ? 'Chosen: ' + label() : null">
        @for (record of chosen(); track record.id) {
          <mat-chip-row (removed)="remove(record.id)">
            {{ record.name }}
            <button matChipRemove [attr.aria-label]="texts().remove(record.name)">
              <mat-icon>
                <svg viewBox="0 0 24 24"><path d="M6 6l12 12M18 6L6 18" stroke="currentColor" stroke-width="2" /></svg>
              </mat-icon>
            </button>
          </mat-chip-row>
        }
      </mat-chip-grid>
      <input #box [matChipInputFor]="chips" [attr.aria-invalid]="error() !== ''" ${Ua} />
    } @else {
      <input #box matInput [required]="required()" [disabled]="isDisabled()" ${Ua} />
    }
    <mat-autocomplete
      #panel="matAutocomplete"
      hideSingleSelectionIndicator
      [autoActiveFirstOption]="!!typed()"
      [displayWith]="display"
      (optionSelected)="select($event.option.value)"
      (closed)="leave()"
    >
      @for (option of offered(); track option.id) {
        <mat-option [value]="option">{{ option.name || texts().unnamed('' + option.id) }}</mat-option>
      }
      @if (isLoading()) {
        <mat-option disabled>{{ texts().loading }}</mat-option>
      } @else if (options().hasFailed()) {
        <mat-option [value]="null">{{ texts().optionsFailed }} {{ texts().retry }}</mat-option>
      } @else if (options().hasMore()) {
        <mat-option class="arch-more" [value]="null">{{ texts().showMore }}</mat-option>
      } @else if (offered().length === 0) {
        <mat-option disabled>{{ lookup().searchMode === 'id' ? texts().enterId : texts().noResults }}</mat-option>
      }
    </mat-autocomplete>
    <mat-error>{{ error() }}</mat-error>
  </mat-form-field>
`;function Ka(e){return{name:e.className,files:{[`${e.path}.ts`]:ou(e),[`${e.path}.html`]:iu}}}var ou=({className:e,metadata:t})=>p`
  /** A list of values in a form: its template once for each, and buttons that add and remove one. */
  @Component({
    ${t("MatButtonModule, MatFormFieldModule, NgTemplateOutlet")}
  })
  export class ${e}<T> {
    readonly label = input.required<string>();
    readonly array = input.required<RowSource<T>>();
    /** The value of a new row, in a Signal Form. */
    readonly blank = input<NoInfer<T>>();
    /** The message about the list as a whole. */
    readonly error = input('');

    private readonly injector = inject(Injector);
    private readonly rowElements = viewChildren<ElementRef<HTMLElement>>('rowElement');
    private readonly adder = viewChild.required('adder', { read: ElementRef<HTMLElement> });

    protected readonly template = contentChild.required(TemplateRef);
    protected readonly message = viewChild.required(MatError);
    protected readonly list = rowList(this.array);

    protected add(): void {
      this.list().add(this.blank());
      afterNextRender(() => this.focusLastRow(), { injector: this.injector });
    }

    protected remove(index: number): void {
      this.list().remove(index);
      this.adder().nativeElement.focus();
    }

    private focusLastRow(): void {
      const [last] = this.rowElements().slice(-1);
      last?.nativeElement.querySelector<HTMLElement>('input, textarea')?.focus();
    }
  }
`,iu=p`
  <fieldset
    class="arch-value-rows"
    tabindex="-1"
    [class.arch-invalid]="error()"
    [disabled]="list().isDisabled"
    [attr.aria-describedby]="message().id"
  >
    <legend>{{ label() }}</legend>
    @for (row of list().rows; track row) {
      @let name = label() + ' ' + ($index + 1);
      <div #rowElement class="arch-value-row">
        <ng-container *ngTemplateOutlet="template(); context: { $implicit: row, label: name, index: $index }" />
        <button matButton type="button" [attr.aria-label]="'Remove ' + name" (click)="remove($index)">Remove</button>
      </div>
    }
    <button #adder matButton="tonal" type="button" (click)="add()">Add to {{ label() }}</button>
    <mat-error class="arch-message">{{ error() }}</mat-error>
  </fieldset>
`;var Ha=`
/* The layout of the generated pages. Colours and type come from the app's Material theme. This file is yours: arch-lib never writes it again. */

/* The shell that arch-lib wrote, and its messages */

header:has(> .arch-menu) { background: var(--mat-sys-surface-container); font: var(--mat-sys-title-small); }

header > nav.arch-menu > a[aria-current] { color: var(--mat-sys-primary); }

arch-status {
  --arch-status-background: var(--mat-sys-inverse-surface);
  --arch-status-color: var(--mat-sys-inverse-on-surface);
  --arch-status-info: var(--mat-sys-primary);
  --arch-status-success: var(--mat-sys-inverse-surface);
  --arch-status-warning: var(--mat-sys-tertiary);
  --arch-status-error: var(--mat-sys-error);
  --arch-status-radius: var(--mat-sys-corner-extra-small);

  font: var(--mat-sys-body-medium);
}

/* Pages */

.arch-page { display: block; box-sizing: border-box; width: 100%; min-width: 0; max-width: 64rem; margin-inline: auto; padding: 1rem 1rem 3rem; font: var(--mat-sys-body-medium); overflow-wrap: break-word; }

.arch-page :where(h1) { margin: 0.5rem 0 1.5rem; font: var(--mat-sys-headline-medium); }

.arch-page :where(h2) { font: var(--mat-sys-title-large); }

.arch-page :where(a:not([matButton])) { color: var(--mat-sys-primary); text-decoration: none; }

.arch-page :where(a:not([matButton]):hover) { text-decoration: underline; }

.arch-back { display: inline-block; padding-block: 0.25rem; font: var(--mat-sys-label-large); }

.arch-heading, .arch-actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }

.arch-actions > [role='status']:empty { margin-inline-end: -0.5rem; }

.arch-heading { justify-content: space-between; column-gap: 1rem; margin: 0.5rem 0 1.5rem; }

.arch-heading :where(h1, h2) { min-width: 0; margin: 0; }

.arch-empty { padding: 2rem 1rem; color: var(--mat-sys-on-surface-variant); font: var(--mat-sys-body-large); text-align: center; }

.arch-problem { margin: 0 0 1rem; padding: 0.75rem 1rem; border-radius: var(--mat-sys-corner-small); background: var(--mat-sys-error-container); color: var(--mat-sys-on-error-container); }

.arch-ref:empty::after { content: '\u2014'; }

.arch-unnamed { font-style: italic; }

.arch-destructive { --mat-button-text-label-text-color: var(--mat-sys-error); --mat-button-text-state-layer-color: var(--mat-sys-error); }

/* The few buttons that the library draws itself */
.arch-page :where(arch-failure button, .more > button) { height: 2.5rem; padding-inline: 1.5rem; border: 1px solid var(--mat-sys-outline); border-radius: var(--mat-sys-corner-full); background: none; color: var(--mat-sys-primary); font: var(--mat-sys-label-large); cursor: pointer; }

/* Forms */

.arch-page :where(form) { max-width: 36rem; }

.arch-page :where(form mat-form-field), .arch-record-picker, .arch-record-picker mat-form-field { display: flex; width: 100%; }

.arch-page :where(form mat-form-field) { margin-bottom: 0.25rem; }

/* Material hides the browser's calendar button, which is the only one that these inputs have. */
.arch-page input:is([type='date'], [type='datetime-local'])::-webkit-calendar-picker-indicator { display: block; }

.arch-page input:is([type='date'], [type='datetime-local'])::-webkit-datetime-edit { line-height: inherit; margin: 0; }

/* Its line is always there, as in a form field, so that a message moves no button from under a click. */
.arch-page .arch-message { display: block; min-height: 1.25rem; padding-inline: 1rem; color: var(--mat-sys-error); font: var(--mat-sys-body-small); }

.arch-value-rows { min-width: 0; margin: 0 0 0.25rem; padding: 0; border: 0; outline: none; }

.arch-value-rows > legend { margin-bottom: 0.5rem; padding: 0; font: var(--mat-sys-title-small); }

.arch-value-row { display: flex; align-items: flex-start; gap: 0.5rem; }

.arch-value-row > mat-form-field + button { margin-top: 0.5rem; }

.arch-value-row > :first-child { flex: 1; min-width: 0; }

.arch-record-picker svg { display: block; }

.arch-more { --mat-option-label-text-color: var(--mat-sys-primary); }

/* Lists */

.arch-toolbar { display: flex; flex-wrap: wrap; column-gap: 0.75rem; }

.arch-toolbar > * { flex: 1 1 9rem; min-width: 0; max-width: 14rem; }

.arch-toolbar > .arch-search-field { flex: 2 1 14rem; max-width: 24rem; }

.arch-table-frame { overflow-x: auto; }

.arch-table-frame .mat-mdc-cell { max-width: 22rem; }

.arch-table-frame .arch-number { font-variant-numeric: tabular-nums; text-align: end; }

/* Details */

.arch-details { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); margin: 0; }

.arch-details > :where(dt, dd) { margin: 0; padding-block: 0.875rem; border-top: 1px solid var(--mat-sys-outline-variant); }

.arch-details > dt { padding-inline-end: 2rem; color: var(--mat-sys-on-surface-variant); font: var(--mat-sys-title-small); }

.arch-prose { white-space: pre-line; }

.arch-related { margin-top: 2rem; }

.arch-related .arch-heading { margin-bottom: 0.75rem; }

.arch-related ul { margin: 0 0 0.75rem; padding: 0; list-style: none; }

.arch-related li { padding-block: 0.875rem; border-top: 1px solid var(--mat-sys-outline-variant); }

@media (max-width: 40rem) {
  .arch-toolbar > *, .arch-toolbar > .arch-search-field { max-width: none; }

  /* The table scrolls sideways, rather than squeeze its columns. */
  .arch-table-frame > .mat-mdc-table { width: max-content; }

  .arch-table-frame .mat-mdc-cell { max-width: 14rem; }
}
`;var _a=zt({"@angular/core":"TrackByFunction","@angular/material/button":"MatButtonModule","@angular/material/checkbox":"MatCheckboxModule","@angular/material/core":"MATERIAL_ANIMATIONS","@angular/material/form-field":"MatFormFieldModule","@angular/material/input":"MatInputModule","@angular/material/select":"MatSelectModule","@angular/material/sort":"MatSortModule SortDirection","@angular/material/table":"MatTableModule"}),Ga=zt({"@angular/common":"NgTemplateOutlet","@angular/core":`TemplateRef booleanAttribute contentChild effect forwardRef output untracked
    viewChild viewChildren`,"@angular/forms":"ControlValueAccessor NG_VALUE_ACCESSOR","@angular/material/autocomplete":"MatAutocompleteModule MatAutocompleteTrigger","@angular/material/chips":"MatChipGrid MatChipsModule","@angular/material/dialog":"MAT_DIALOG_DATA MatDialog MatDialogModule","@angular/material/form-field":"MatError","@angular/material/icon":"MatIconModule","@angular/material/input":"MatInput","@angular/material/paginator":"MatPaginatorIntl MatPaginatorModule PageEvent","arch-lib/forms":"RowSource rowList","arch-lib/list":"NamedRecord NumberedPages listTexts","arch-lib/ui":"Question"});function Za(e){let[t,r,n,o]=["record-picker","value-rows","list-paginator","question-dialog"].map(i=>za(e,i));return{imports:{MatButtonModule:/<(a|button) matButton/,MatCheckboxModule:/<mat-checkbox /,MatFormFieldModule:/<mat-(form-field|error)\b/,MatInputModule:/<(input|textarea)\s[^>]*\bmatInput\b/,MatSelectModule:/<mat-select /,MatSortModule:/<th [^>]*\bmat-sort-header\b/,MatTableModule:/<table mat-table /,...Object.fromEntries([t,r,n].map(({className:i,tag:s})=>[i,new RegExp(`<${s} `)]))},symbols:_a,stylesheet:{name:"arch-material",sign:/\.arch-table-frame\b/,content:Ha},pageDriver:{path:"testing/material-page-driver.ts",content:qa},shared:{parts:[Wa(t),Ka(r),Da(n),Ba(o)],symbols:Ga},dialogProvider:`${bn}()`,button:(i,s,a)=>`<button matButton="${Ja(a)}" ${s}>${i}</button>`,link:(i,s,a)=>`<a matButton="${Ja(a)}" ${s}>${i}</a>`,search:Na,filter:i=>Ia(i,t.tag),table:ja,tableMembers:Aa,paginator:i=>`<${n.tag} [pages]="${i}" />`,field:i=>Ea(i,{picker:t.tag,rows:r.tag})}}function Ja(e){return e==="primary"?"filled":"outlined"}function Ya(e){let{kind:t,binding:r,control:n,rowBinding:o,options:i,labels:s}=e,a=H("label",e.label);return t==="choices"?`<arch-choices ${a} ${r} [options]="${i}" [labels]="${s}" />`:o?p`
      <arch-rows ${a} [array]="${n}" ${e.native.rows(e.field)}>
        <ng-template let-row>
          ${Ao(e.field,o)}
        </ng-template>
      </arch-rows>
    `:p`
    <arch-field ${a} ${e.isOptional&&"optional"}>
      ${su(e)}
    </arch-field>
  `}function su(e){let{kind:t,binding:r,lookup:n}=e;switch(t){case"picker":return p`<arch-picker ${r} [lookup]="${n}" ${e.field.list&&"multiple"} />`;case"select":return e.native.select(e);case"checkbox":return Ao(e.field,p`${r} ${e.native.checkbox(e.field)}`);default:return Ao(e.field,r)}}function Ao(e,t){return e.type==="text"?`<textarea ${t} rows="4"></textarea>`:`<input ${gn(e)} ${t} />`}function Qa({label:e,filter:t,labels:r,lookup:n}){let o=H("label",e);return n?p`
      <arch-field ${o}>
        <arch-picker [lookup]="${n}" [value]="${t}.value()" (valueChange)="${t}.set($event)" />
      </arch-field>
    `:p`<arch-filter ${o} [filter]="${t}" ${r&&`[labels]="${r}"`} />`}function Xa({list:e,rows:t,row:r,track:n,columns:o}){return p`
    <table class="arch-table">
      <thead>
        <tr>
          ${o.map(i=>au(i,e))}
        </tr>
      </thead>
      <tbody>
        @for (${r} of ${t}; track ${n}) {
          <tr>
            ${o.map(lu)}
          </tr>
        }
      </tbody>
    </table>
  `}function au({field:e,label:t,isSortable:r,isAmount:n},o){let i=r&&`[archSort]="${o}" ${H("key",e.name)}`;return p`<th scope="col" ${n&&'class="arch-number"'} ${i}>${X(t)}</th>`}function lu({label:e,content:t,isAmount:r},n){let o=n>0&&H("data-label",e);return p`<td ${r&&'class="arch-number"'} ${o}>${t}</td>`}var el=yn(p`
  /** Chooses the option with this text in a select, or in a group of checkboxes. */
  async choose(label: string, text: string): Promise<void> {
    const field = this.field<HTMLElement>(label);
    if (field instanceof HTMLSelectElement) {
      this.withText<HTMLOptionElement>('option', text, field).selected = true;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      field.dispatchEvent(new Event('change', { bubbles: true }));
    } else {
      this.withText('label', text, field).querySelector('input')?.click();
    }
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('[role="option"]', name).click();
    await this.settle();
  }
`);var tl=`
/* The looks of the generated pages. This file is yours: arch-lib never writes it again. */

/* Colours are mixed with the text's own, so that they suit a light page and a dark one. */
.arch-page, .arch-dialog {
  --arch-accent: #1d5fd1;
  --arch-danger: #c92a2a;
  --arch-link: color-mix(in srgb, #3478f6 65%, currentColor);
  --arch-error: color-mix(in srgb, #f03e3e 65%, currentColor);
  --arch-muted: color-mix(in srgb, currentColor 72%, transparent);
  --arch-edge: color-mix(in srgb, currentColor 52%, transparent);
  --arch-line: color-mix(in srgb, currentColor 18%, transparent);
  --arch-tint: color-mix(in srgb, currentColor 6%, transparent);
  --arch-focus: #3478f6;
  --arch-radius: 0.375rem;

  box-sizing: border-box;
  line-height: 1.5;
  overflow-wrap: break-word;
}

/* Only in the shell that arch-lib wrote. Any other decides for itself whether it can be dark. */
:where(html:has(.arch-menu)) { color-scheme: light dark; font-family: system-ui, sans-serif; }

:where(body:has(.arch-menu)) { margin: 0; background: Canvas; }

/* Pages */

.arch-page { display: block; width: 100%; min-width: 0; max-width: 64rem; margin-inline: auto; padding: 1.25rem 1rem 3rem; }

.arch-page :where(h1) { margin: 0.5rem 0 1.25rem; font-size: 1.75rem; font-weight: 700; line-height: 1.25; }

.arch-page :where(h2), .arch-dialog :where(h2) { margin: 0 0 0.5rem; font-size: 1.25rem; font-weight: 600; line-height: 1.25; }

.arch-page :where(p), .arch-dialog :where(p) { margin: 0 0 1rem; }

.arch-page :where(a) { color: var(--arch-link); text-decoration: underline; text-underline-offset: 0.15em; }

.arch-page :focus-visible, .arch-dialog :focus-visible { outline: 2px solid var(--arch-focus); outline-offset: 2px; }

.arch-heading, .arch-actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }

/* A status that says nothing takes no gap, and stays a live region. */
.arch-actions > :empty { position: absolute; }

.arch-heading { justify-content: space-between; column-gap: 1rem; margin: 0.5rem 0 1.25rem; }

.arch-heading :where(h1, h2) { min-width: 0; margin: 0; }

.arch-actions > [role='status']:empty { position: absolute; }

.arch-page .arch-empty { padding: 2rem 1rem; border: 1px dashed var(--arch-line); border-radius: var(--arch-radius); text-align: center; }

.arch-empty > p:last-child { margin: 0; }

.arch-empty .arch-button { margin: 0.25rem 0.5rem; }

.arch-problem { padding: 0.5rem 0.75rem; border-inline-start: 3px solid; background: var(--arch-tint); color: var(--arch-error); }

.arch-back { display: inline-block; margin-bottom: 0.25rem; }

.arch-ref:empty::after { content: '\u2014'; }

.arch-unnamed { font-style: italic; }

/* Buttons */

.arch-button, .arch-page :where(arch-failure button, .more > button) {
  display: inline-block;
  box-sizing: border-box;
  padding: 0.4375rem 1rem;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 500;
  text-decoration: none;
  cursor: pointer;
}

.arch-button:hover { background: var(--arch-tint); }

.arch-button.arch-primary { border-color: transparent; background: var(--arch-accent); color: #fff; }

.arch-button.arch-danger { border-color: transparent; background: var(--arch-danger); color: #fff; }

.arch-primary:hover, .arch-danger:hover { filter: brightness(0.9); }

.arch-button:disabled, .arch-button[aria-disabled='true'] { opacity: 0.6; cursor: default; }

/* Fields */

.arch-page :where(form) { max-width: 36rem; }

.arch-field, .arch-search, .arch-filter, .arch-picker { display: block; min-width: 0; }

.arch-field { margin: 0 0 0.5rem; padding: 0; border: 0; }

.arch-field > label, .arch-field > legend, .arch-filter > label, .arch-search span {
  display: inline-block;
  float: none;
  width: auto;
  margin: 0 0 0.25rem;
  padding: 0;
  font-size: inherit;
  font-weight: 600;
}

.arch-field > legend:has(+ .arch-hint) { float: inline-start; }

.arch-field > legend + .arch-hint { display: flow-root; padding: 0.125rem 0.5rem 0.25rem; }

.arch-field :where(input, select, textarea), .arch-search input, .arch-filter select, .arch-picker input {
  display: block;
  box-sizing: border-box;
  width: 100%;
  min-width: 0;
  min-height: 2.5rem;
  scroll-margin-block: 2.5rem;
  padding: 0.4375rem 0.625rem;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: none;
  color: inherit;
  font: inherit;
}

.arch-field option, .arch-filter option { background: Canvas; color: CanvasText; }

.arch-field textarea { min-height: 6rem; resize: vertical; }

.arch-field [type='checkbox'] {
  display: inline-block;
  width: 1.125rem;
  height: 1.125rem;
  min-height: 0;
  margin: 0;
  margin-inline-end: 0.5rem;
  padding: 0;
  vertical-align: -0.1875rem;
  accent-color: var(--arch-accent);
}

.arch-field [aria-invalid='true'] { border-color: var(--arch-error); }

.arch-field .arch-hint { margin: 0; color: var(--arch-muted); font-size: 0.875rem; }

.arch-field > label + .arch-hint:not(p) { margin-inline-start: 0.5rem; }

/* Its line is always there, so that a message does not move the buttons from under a click. */
.arch-field .arch-error { min-height: 1.5em; margin: 0.125rem 0 0; color: var(--arch-error); font-size: 0.875rem; }

.arch-field > .arch-choice { margin: 0; margin-inline-end: 1.25rem; padding-block: 0.25rem; font-weight: inherit; }

.arch-row { display: flex; align-items: center; gap: 0.5rem; }

.arch-row .arch-button { flex: none; }

/* Pickers */

.arch-picker-box { position: relative; }

.arch-picker-box > input[role] { padding-inline-end: 2.5rem; }

.arch-picker-clear, .arch-chips button { width: 1.75rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; font-size: 1.125rem; cursor: pointer; }

.arch-picker-clear { position: absolute; inset-block: 0; inset-inline-end: 0; width: 2.5rem; }

.arch-picker-box:not(:has(.arch-picker-clear))::after { position: absolute; inset-block: 0; inset-inline-end: 0.75rem; width: 0.625rem; height: 0.375rem; margin-block: auto; background: currentColor; clip-path: polygon(0 0, 100% 0, 50% 100%); pointer-events: none; content: ''; }

.arch-picker-popup {
  position: absolute;
  z-index: 10;
  inset-inline: 0;
  margin-top: 0.25rem;
  overflow: hidden;
  border: 1px solid var(--arch-edge);
  border-radius: var(--arch-radius);
  background: Canvas;
  color: CanvasText;
  box-shadow: 0 0.5rem 1rem #0003;
}

.arch-picker-popup ul { max-height: 16rem; margin: 0; padding: 0; overflow-y: auto; list-style: none; }

.arch-picker-popup li { padding: 0.5rem 0.75rem; cursor: pointer; }

.arch-picker-popup li:hover { background: var(--arch-tint); }

.arch-picker-popup [aria-selected='true'] { font-weight: 700; }

.arch-picker-popup .arch-active { background: var(--arch-tint); outline: 2px solid var(--arch-focus); outline-offset: -2px; }

.arch-picker-more { color: var(--arch-link); }

.arch-picker-popup > p { margin: 0; color: var(--arch-muted); font-size: 0.875rem; }

.arch-picker-popup > p:not(:empty) { padding: 0.5rem 0.75rem; }

.arch-chips { display: flex; flex-wrap: wrap; gap: 0.375rem; margin: 0 0 0.375rem; padding: 0; list-style: none; }

.arch-chips li { display: flex; align-items: center; padding-inline-start: 0.75rem; border: 1px solid var(--arch-line); border-radius: 1rem; background: var(--arch-tint); }

/* Lists */

.arch-toolbar { display: flex; flex-wrap: wrap; align-items: flex-end; gap: 0.75rem; margin-bottom: 1rem; }

.arch-toolbar label, .arch-toolbar label > span { font-size: 0.875rem; }

.arch-toolbar label > input { font-size: 1rem; }

.arch-toolbar > * { flex: 1 1 8rem; max-width: 14rem; margin: 0; }

.arch-toolbar > .arch-search { flex: 2 1 14rem; max-width: 24rem; }

.arch-search label { display: block; margin: 0; }

.arch-toolbar .arch-error { display: none; }

.arch-table { width: 100%; font-size: 0.9375rem; border-collapse: collapse; }

.arch-table :where(th, td) { max-width: 22rem; padding: 0.625rem 0.75rem; border-bottom: 1px solid var(--arch-line); text-align: start; vertical-align: baseline; }

.arch-table th { border-color: var(--arch-edge); font-weight: 600; vertical-align: top; }

.arch-table tbody tr:hover { background: var(--arch-tint); }

.arch-table .arch-number { font-variant-numeric: tabular-nums; text-align: end; }

.arch-sort { display: inline-flex; vertical-align: top; align-items: center; gap: 0.375rem; padding: 0; border: 0; background: none; color: inherit; font: inherit; text-align: inherit; cursor: pointer; }

.arch-number .arch-sort { flex-direction: row-reverse; }

/* The arrow is drawn, so that a screen reader does not read it out. */
.arch-sort::after { flex: none; width: 0.5rem; height: 0.75rem; background: currentColor; clip-path: polygon(50% 0, 100% 40%, 0 40%, 0 60%, 100% 60%, 50% 100%, 0 60%, 0 40%); opacity: 0.35; content: ''; forced-color-adjust: none; }

[aria-sort='ascending'] > .arch-sort::after { clip-path: polygon(50% 20%, 100% 75%, 0 75%); opacity: 1; }

[aria-sort='descending'] > .arch-sort::after { clip-path: polygon(0 25%, 100% 25%, 50% 80%); opacity: 1; }

.arch-paginator, .arch-paginator nav { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem; }

.arch-paginator { justify-content: space-between; gap: 0.5rem 1rem; margin-top: 1rem; }

.arch-paginator .arch-range { margin: 0; color: var(--arch-muted); }

.arch-paginator a { box-sizing: border-box; min-width: 2.25rem; padding: 0.375rem 0.5rem; border-radius: var(--arch-radius); text-align: center; text-decoration: none; }

.arch-paginator a[href]:hover { background: var(--arch-tint); }

.arch-paginator nav a[aria-current='page'][href] { background: var(--arch-accent); color: #fff; font-weight: 700; }

.arch-paginator a[aria-disabled] { color: var(--arch-muted); }

/* Details */

.arch-details { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); margin: 0; }

.arch-details > :where(dt, dd) { margin: 0; padding-block: 0.625rem; border-top: 1px solid var(--arch-line); }

.arch-details > dt { padding-inline-end: 2rem; color: var(--arch-muted); font-weight: 600; }

.arch-prose { white-space: pre-line; }

.arch-related { margin-top: 2rem; }

.arch-related .arch-heading { margin-bottom: 0.75rem; }

.arch-related ul { margin: 0 0 0.75rem; padding: 0; list-style: none; }

.arch-related li { padding-block: 0.5rem; border-top: 1px solid var(--arch-line); }

/* Dialogs */

.arch-dialog { width: 26rem; max-width: calc(100% - 2rem); margin: auto; padding: 1.5rem; border: 1px solid var(--arch-line); border-radius: 0.75rem; background: Canvas; color: CanvasText; box-shadow: 0 1rem 3rem #0005; }

.arch-dialog::backdrop { background: #0008; }

.arch-dialog .arch-actions { justify-content: flex-end; margin-top: 1.25rem; }

/* On a phone each row is a card, and of the headings only the buttons that sort are shown. */
@media (max-width: 40rem) {
  .arch-toolbar > *, .arch-toolbar > .arch-search { max-width: none; }

  .arch-table, .arch-table :where(thead, tbody, tr, th, td) { display: block; }

  .arch-table tbody tr:hover { background: none; }

  .arch-table thead tr { display: flex; flex-wrap: wrap; gap: 0 1rem; }

  .arch-table tr { padding-block: 0.5rem; border-bottom: 1px solid var(--arch-line); }

  .arch-table :where(th, td) { max-width: none; padding: 0.125rem 0; border: 0; }

  .arch-table thead th:not(:has(button)) { position: absolute; clip-path: inset(50%); }

  .arch-table thead tr:not(:has(button)) { padding: 0; }

  .arch-table td:first-child { font-weight: 600; }

  /* A value that does not fit beside its label goes under it. */
  .arch-table td[data-label] { display: flex; flex-wrap: wrap; column-gap: 0.75rem; font-weight: inherit; text-align: start; overflow-wrap: anywhere; }

  .arch-table td[data-label]::before { min-width: 5rem; color: var(--arch-muted); content: attr(data-label); }

  .arch-number .arch-sort { flex-direction: row; }

  .arch-details { display: block; }

  .arch-details > dt { padding-bottom: 0; font-size: 0.875rem; }

  .arch-details > dd { padding-top: 0; border: 0; }
}
`;var nl={imports:{ArchChoices:/<arch-choices /,ArchField:/<arch-field /,ArchFilter:/<arch-filter /,ArchPaginator:/<arch-paginator /,ArchPicker:/<arch-picker /,ArchRows:/<arch-rows /,ArchSearch:/<arch-search /,ArchSort:/<th [^>]*\[archSort\]/},stylesheet:{name:"arch",sign:/\.arch-table(?![\w-])/,content:tl},pageDriver:{path:"testing/page-driver.ts",content:el},button:(e,t,r)=>`<button class="${rl(r)}" ${t}>${e}</button>`,link:(e,t,r)=>`<a class="${rl(r)}" ${t}>${e}</a>`,search:e=>`<arch-search [list]="${e}" />`,filter:Qa,table:Xa,paginator:e=>`<arch-paginator [pages]="${e}" />`,field:Ya};function rl(e){return e?`arch-button arch-${e}`:"arch-button"}var cu={plain:()=>nl,material:Za},pu={reactive:va,signals:Pa};function I({ui:e,conventions:t}){return cu[e](t)}function D({ionic:e}){return e?Ra(e):Ma}function ne({forms:e}){return pu[e]}function De({names:e}){let{stem:t,Stem:r}=e;return{list:`${t}ListPath`,create:`new${r}Path`,detail:`${t}Path`}}function Vo({name:e}){return["q","sort","page"].includes(e)?`filter.${e}`:e}function il(e){let{names:t,route:r,parents:n,id:o,idParam:i,sources:s,modes:a}=e,{list:l,create:c,detail:d}=De(e),m=e.list.filterFields.filter(({type:$})=>$==="ref"),f=ol(n.map(({name:$,itemType:w})=>[$,w]),m.map($=>[Vo($),$.itemType])),u=ol([[i,o.itemType]]),h=!!s.detail||!!s.form;return p`
    /** Where the ${t.label} pages are mounted, for links from anywhere in the app. */
    export const ${l} = routePath(${g(y(r),f)});
    ${a.includes("onCreate")&&`export const ${c} = ${l}.child('new');`}
    ${h&&`export const ${d} = ${l}.child(${g(`':${i}'`,u)});`}
  `}function ol(e,t=[]){let r=(i,s)=>s.length>0&&`${i}: { ${g(s.map(([a,l])=>`${x(a)}: '${l}'`))} }`,n=e.filter(([,i])=>i==="number"),o=g(r("params",n),r("query",t));return o&&`{ ${o} }`}function sl(e,...t){let r=t.flatMap(Object.entries).filter(([,n])=>n.test(e));return[...new Set(r.map(([n])=>n))].sort()}function ll(e){let t=dl(e).map(r=>p`
      export const ${r.labelsName}: Record<${r.itemType}, string> = {
        ${r.values?.map(n=>`${x(String(n))}: ${y(qo(r,n))},`)}
      };
    `);return M(t)}function qo({values:e=[]},t){let r=al(String(t));return e.some(o=>o!==t&&al(String(o))===r)?String(t):r}function Et({type:e,itemType:t}){return e==="enum"?`enumLabels.${ie(t)}`:void 0}function cl({type:e,itemType:t}){return e==="enum"?`enumValues.${ie(t)}`:void 0}function pl(e,t){let r=(n,o)=>{let i=dl(e).filter(({itemType:s})=>new RegExp(`\\b${n}\\.${ie(s)}\\b`).test(t)).map(s=>`${ie(s.itemType)}: ${s[o]}`);return i.length>0&&`protected readonly ${n} = { ${g(i)} };`};return[r("enumValues","valuesName"),r("enumLabels","labelsName")]}function dl({fields:e,shapes:t}){let r=[...t.values()].flatMap(n=>n.fields);return[...e,...r].filter(({type:n})=>n==="enum")}function al(e){if(e==="")return"(empty)";let t=new RegExp("^\\p{L}[\\p{L}\\p{N}]*([-_ ][\\p{L}\\p{N}]+)*$","u").test(e),r=/^[A-Z\d]{1,3}$/.test(e)||/[-_ ]/.test(e)&&new RegExp("\\p{Ll}.*\\p{Lu}","u").test(e);return t&&!r?G(e):e}var du={ArchAsync:/ \*archAsync=/,ArchLabelPipe:/ \| archLabel\b/,ArchPagedList:/<arch-paged-list /,ArchProblems:/<arch-problems /,ArchRef:/<arch-ref /,ArchRelated:/<arch-related /,DatePipe:/ \| date\b/,DecimalPipe:/ \| number\b/,JsonPipe:/ \| json\b/,RouterLink:/<a [^>]*routerLink/};function Ot({conventions:e,names:t},r){return yo(e,`${t.kebab}-${r}`)}function Be(e,t,r){let{conventions:n,names:o}=e,{template:i,viewModel:s,privates:a,methods:l}=r,c=`${o.kebab}-${t}`,d=p`
    ${s&&`protected readonly vm = inject(${s});`}
    ${pl(e,i)}
    ${D(e).members(i)}
  `;return p`
    @Component({
      selector: '${bo(n,c)}',
      ${zo(e,i)}
      templateUrl: './${O(n,c,"page")}.html',
      ${ot(n)}
      ${D(e).host}
    })
    export class ${Ot(e,t)} {
      ${M(a,d,l)}
    }
  `}function zo(e,t){let r=[I(e),ne(e),D(e)],n=sl(t,du,...r.map(({imports:o})=>o));return n.length>0&&`imports: [${g(n)}],`}function $n(e,t){let{serverRendered:r,route:n,sources:o,names:i}=e,s=o[t]?.startsWith(`Watch${i.Stem}`);return r&&s&&`use: [withTransfer('${n}:${t}', { refetch: true })]`}function ar(e){return p`
    <p class="arch-problem" role="alert">{{ failure.message }}</p>
    ${I(e).button("Retry",'type="button" (click)="retry()"')}
  `}function Do(e,t){let r=`Back to ${e.names.labels}`;return D(e).unlessInBar(`<a class="arch-back" routerLink="${t}">${r}</a>`)}function xn(e,t){let{Label:r,label:n}=e.names;return p`
    <ng-template #failed let-failure let-retry="retry">
      ${t&&Do(e,t)}

      @if (failure.kind === 'notFound') {
        <h1>${r} not found</h1>
        <p>It may have been deleted, or the address may be wrong.</p>
      } @else {
        <h1>The ${n} could not be loaded</h1>
        ${ar(e)}
      }
    </ng-template>
  `}function lt({names:e}){return`${e.stem}Lookup`}function ct({target:e}){return e&&`vm.${lt(e)}`}function Lt(e){return[...new Set(e.flatMap(({target:r})=>r?lt(r):[]))].map(r=>`readonly ${r} = ${r}();`)}function ml(e,{hasPages:t,isReleased:r}){let{names:n,id:o,idParam:i,sources:s}=e,{one:a}=n,l=`link: (id) => ${De(e).detail}.link({ ${i}: id }),`,c=r?gu(e):uu(e),d=!c&&`<${n.Entity}, ${o.itemType}>`;return p`
    /** Names ${n.labels} by their ids, for the pickers and links of any page. */
    export function ${lt(e)}(): Lookup<${o.itemType}> {
      ${r&&c&&`const repository = inject(${n.Stem}Repository);`}
      return lookup${d}({
        ${c}
        ${!s.list&&`idType: '${o.itemType}',`}
        id: (${a}) => ${b(a,o.name)},
        name: (${a}) => ${mu(e)},
        ${t&&s.detail&&l}
      });
    }
  `}function mu(e){let{names:t,id:r}=e,n=Fe(e),[o,i]=[n,r].map(s=>Tt(s,b(t.one,s.name)));return Q(n)?`${o} ?? ${i}`:o}function uu(e){let{names:t,sources:r,paged:n,has:o}=e;return r.list&&!n?`all: inject(${r.list}),`:p`
    ${n&&fu(e)}
    ${o.get&&`one: inject(Get${t.Stem}),`}
  `}function fu({names:e,api:t}){let r=g(t.list.search&&"search: true",t.list.ids&&"ids: true");return p`
    pages: inject(Get${e.Stem}List),
    pageSize: ${e.STEM}_PAGE_SIZE,
    ${r&&`can: { ${r} },`}
  `}function gu({id:e,has:t,paged:r,sources:n,api:o}){if(n.list&&!r)return`all: () => repository.${t.getList?"getList":"watchList"}(),`;let i=p`
    pages: ({ page, cursor }) => repository.getList({ page, cursor, filter: undefined }),
    pageSize: ${o.paging.size},
  `;return p`
    ${r&&i}
    ${t.get&&`one: (id: ${e.itemType}) => repository.get(id),`}
  `}function ke({names:e},t){return t.reduce((r,{name:n},o)=>b(r,n,{optional:t.slice(0,o).some(Q),inTemplate:!0}),e.one)}function wn(e,t){let r=t[t.length-1],n=ke(e,t);return r.type==="ref"?`<arch-ref [lookup]="${ct(r)}" [key]="${n}" />`:r.list?p`
    @for (entry of ${n}; track $index) {
      <div>${ul(e,r,"entry",!1)}</div>
    } @empty {
      —
    }
  `:ul(e,r,n,t.some(Q))}function Ue(e){let t=Fe(e),r=Q(t)?` || ${ke(e,[e.id])}`:"";return`{{ ${ke(e,[t])}${r} }}`}function ul(e,t,r,n){if(t.type==="boolean"){let c=n?`${r} === false ? 'No' : '\u2014'`:"'No'";return`{{ ${r} ? 'Yes' : ${c} }}`}let o=t===e.id?void 0:hu(t),i=o?`${r} | ${o}`:r,s=!o&&t.itemType==="number"?"?? '\u2014'":"|| '\u2014'",a=o?`(${i})`:i,l=n?`{{ ${a} ${s} }}`:`{{ ${i} }}`;return t.type==="json"?`<code>${l}</code>`:l}function hu(e){return{date:"date",datetime:"date: 'medium'",enum:`archLabel: ${Et(e)}`,json:"json",number:"number: '1.0-10'"}[e.type]??(Zr(e)?"number":void 0)}var yu=10;function vn(e){let{names:t,conventions:r,sources:n,parents:o,list:i}=e;if(o.length>1)return[];let s=o.length>0?o:i.filterFields,a=new se;return s.flatMap(l=>{let{target:c}=l;if(!n.list||!c||!je(e,c).sources.detail)return[];let d=a.claim(`${B(t.many)}By${B(kt(Xt(l.name)))}`,"Ref"),m=r.fileNameStyle==="2016"?`${d}Component`:d;return{field:l,target:c,className:m,path:`presentation/related/${O(r,d,"component")}`}})}function fl({target:e,className:t,path:r}){let n=`() => import('./${r}').then((m) => m.${t})`;return`provideRelated(${y(Jr(e.spec))}, ${n})`}function gl(e,t){let{names:r,conventions:n,parents:o}=e,{field:i,className:s,path:a}=t,l=De(e),c=`{ ${x(i.name)}: this.key() }`,d=`{}, { query: { ${x(Vo(i))}: this.key() } }`,m=`${e.idParam}: ${b(r.one,e.id.name)}`,f=g(o.length>0&&`${x(i.name)}: this.key()`,m),u=e.sources.detail&&`link: ${l.detail}.link({ ${f} })`,h=[n.prefix,E(s.replace(/Component$/,""))].filter(Boolean);return p`
    @Component({
      selector: '${h.join("-")}',
      ${zo(e,Bo(e,t))}
      templateUrl: './${a.split("/").at(-1)}.html',
      ${ot(e.conventions)}
    })
    export class ${s} {
      /** The id of the ${t.target.names.label} whose page shows this. */
      readonly key = input.required<${i.itemType}>();

      protected readonly ${r.many} = ${bu(e,c)};
      protected readonly rows = computed(() =>
        ${$u(e,c)}
          .slice(0, ${yu})
          .map((${r.one}) => ({ ${g(r.one,u)} })),
      );
      protected readonly listLink = computed(() => ${l.list}.link(${o.length>0?c:d}));
      ${hl(e)&&`protected readonly newLink = computed(() => ${l.create}.link(${c}));`}
    }
  `}function Bo(e,{field:t,target:r}){let{names:n,sources:o}=e,s=E(kt(t.label))===r.names.kebab?n.Labels:`${n.Labels} (${G(t.label).toLowerCase()})`,a=I(e).link(`New ${n.label}`,'[routerLink]="newLink()"'),l=o.detail?`<a [routerLink]="row.link">${Ue(e)}</a>`:Ue(e);return p`
    <section class="arch-related">
      <div class="arch-heading">
        <h2>${X(s)}</h2>
        ${hl(e)&&a}
      </div>

      <ng-container *archAsync="${n.many}; empty: null; failure: failed">
        @if (rows().length > 0) {
          <ul>
            @for (row of rows(); track row.${ke(e,[e.id])}) {
              @let ${n.one} = row.${n.one};
              <li>${l}</li>
            }
          </ul>
          <a [routerLink]="listLink()">All ${X(s.replace(n.Labels,n.labels))}</a>
        } @else {
          <p>No ${n.labels} yet.</p>
        }
      </ng-container>

      <ng-template #failed let-failure let-retry="retry">
        ${ar(e)}
      </ng-template>
    </section>
  `}function hl({parents:e,modes:t}){return e.length>0&&t.includes("onCreate")}function bu({sources:e,paged:t,parents:r},n){let o=`inject(${e.list})`,i=r.length>0?n:`{ where: ${n} }`;return t?`query(${o}, { input: () => ({ page: 1, filter: ${i} }) })`:r.length>0?`query(${o}, { input: () => (${n}) })`:`query(${o})`}function $u({names:e,paged:t,parents:r},n){let o=`this.${e.many}.value()${t?"?.items":""} ?? []`;return t||r.length>0?`(${o})`:`queryRecords(${o}, { where: ${n} })`}function lr({names:e}){return`provide${e.Stem}Feature`}function yl(e,t,r){return p`
    export function ${lr(e)}(): Provider[] {
      return [
        // The one place where the repository is chosen.
        ${xu(e)},
        ${r&&tn(e).map(({name:n})=>`${n},`)}
        ${t.map(n=>`${fl(n)},`)}
      ];
    }
  `}function xu({names:{Stem:e},usesHttp:t}){return`{ provide: ${e}Repository, useExisting: ${t?"Http":"InMemory"}${e}Repository }`}function Fn(e,t){let{conventions:r,names:n,parents:o,providesAtRoot:i}=e,s=t.hasPages?vn(e):[],a=Uo(e);return{[a.providers]:yl(e,s,!i&&!t.isReleased),[a.lookup]:o.length===0&&ml(e,t),[`${O(r,n.kebab,"path")}.ts`]:t.hasPages&&il(e)}}function Uo({conventions:e,names:t}){return{providers:`${t.kebab}.providers.ts`,lookup:`${O(e,t.kebab,"lookup")}.ts`}}function fe(e,t,r=!0){return Object.entries(t||{}).flatMap(([n,o])=>o?{path:`${e}/${n}`,content:o,onlyIfMissing:!r}:[])}function Se({sendAs:e,target:t},r){if(!e)return;if(!t)return{as:"id"};let{has:n,id:o,api:i}=je(r,t);return{as:e==="record"&&!n.get?"object":e,target:t,idName:o.name,api:i}}function bl({format:e}){return e==="decimal"}function $l({blank:e,list:t,optional:r,nullable:n,onCreate:o,onUpdate:i}){return e===!0&&!t&&[r,n,o==="optional",i==="optional"].includes(!0)}function We({fields:e,id:t,parents:r,api:n},o){return e.filter(i=>{if(i===t&&o==="onUpdate")return n.idInUpdateBody;let s=r.find(a=>a===i);return i.pathOnly&&o==="onCreate"?!1:s?s.inBody[o]:i[o]!=="omitted"})}function kn({fields:e,id:t,api:r}){let n=({name:o})=>r.endpoints.create.path.includes(`{${o}}`);return e.filter(o=>o!==t&&o.onCreate==="required"&&n(o))}function Sn(e){let t=We(e,"onUpdate").map(({name:n})=>n),r=e.fields.filter(({writeOnly:n})=>!n).flatMap(({name:n,readFrom:o})=>[n,...ve(o).slice(0,1)]);return[...new Set(r)].filter(n=>!t.includes(n))}function Tn(e){return We(e,"onUpdate").filter(({onUpdate:t})=>t==="required"||t==="omitted")}function pt({api:e}){return e.endpoints.update.verb==="PATCH"}function be({names:e}){return e.stem==="api"?"apiRecordMapping":`${e.stem}Mapping`}function xl(e){let{names:t}=e,r=Fl(e);return r.length>0&&p`
      /** Where the API's ${t.labels} differ from the app's. */
      export const ${be(e)} = apiMapping<${t.Entity}>({
        ${vl(e)},
        fields: {
          ${r}
        },
      });
    `}function wl(e){return Fl(e).length===0&&`const ${be(e)} = apiMapping<${e.names.Entity}>({ ${vl(e)} });`}function Wo(e){return e.fields.some(t=>g(kl(e,t))!=="")}function vl({id:e,parents:t}){let r=t.length>0&&`parents: ${F(t.map(({name:n})=>n))}`;return g(`id: ${y(e.name)}`,r)}function Fl(e){return e.fields.flatMap(t=>{let r=g(wu(t),kl(e,t));return r?`${x(t.name)}: { ${r} },`:[]})}function wu(e){let{readFrom:t,readAs:r,itemType:n}=e;return[t&&`readFrom: ${F(t)}`,r&&`readAs: ${y(r)}`,r&&n==="number"&&"type: 'number'",bl(e)&&"type: 'string'"]}function kl(e,t){let{timeZone:r,nullable:n,optional:o}=t,i=n&&!o?"'null'":"true";return[$l(t)&&`blank: ${i}`,r&&`timeZone: ${y(r)}`,vu(e,t)]}function vu(e,t){let r=Se(t,e);switch(r?.as){case"link":return`send: (id) => \`${(r.api.baseUrl+r.api.endpoints.get.path).split("{id}").map(Ge).join("${encodeURIComponent(id)}")}\``;case"id":return"send: (id) => ({ id })";case"object":return`send: (id) => ({ ${r.idName==="id"?"id":`${x(r.idName)}: id`} })`;default:return!1}}function Nt(e,t){let{verb:r,url:n,body:o,reader:i,params:s=dt(e)}=t,a=g(s&&`params: ${p`${s}`}`,e.contentType&&`headers: { 'Content-Type': ${y(e.contentType)} }`,!i&&"responseType: 'text'"),l=g(n,o,a&&`{ ${a} }`);return`this.http.${r}(${l}).pipe(${i??"map(() => undefined)"})`}function cr(e,t,{envelope:r},{sent:n,parent:o}){let i=g(Ke("at",r),e.parents.length>0&&o&&(o==="parent"?o:`parent: ${o}`));return`${be(e)}.${t}(${g(n,i&&`{ ${i} }`)})`}function Ke(e,t){let r=ve(t);return r.length>0&&`${e}: ${F(r.length===1?r[0]:r)}`}function dt({query:e={}},t=new Map){let r=Object.entries(e).map(([o,i])=>[o,F(i)]),n=[...new Map([...r,...t])].map(([o,i])=>o===i&&x(o)===o?i:`${x(o)}: ${i}`);return n.length>0&&`{ ${g(n)} }`}function It({parents:e,api:t},r){return new Map(e.filter(({name:n})=>!t.endpoints.getList.path.includes(`{${n}}`)).map(({name:n})=>[t.list.filters.get(n)??n,b(r,n)]))}function mt(e,{path:t},r){return t!==Tl(e)?Pn(e,t,r):`this.urlOf(${e.parents.length>0?r.owner:r.id})`}function Sl(e){let{name:t,type:r,id:n}=e.recordKey,o=Tl(e);return o&&p`
      private urlOf(${t}: ${r}): string {
        return ${Pn(e,o,{id:n,owner:t})};
      }
    `}function Tl({has:e,api:{endpoints:t}}){return[(e.get||e.watch)&&t.get.path,e.update&&t.update.path,e.delete&&t.delete.path].filter(r=>r!==!1).find((r,n,o)=>r.includes("{id}")&&o.lastIndexOf(r)>n)}function Pn({parents:e},t,{id:r,owner:n="",inputs:o=[]},i="this.baseUrl"){let s=new Map([...e,...o].map(({name:l})=>[`{${l}}`,b(n,l)]));r&&s.set("{id}",r);let a=Ge(t).replace(/\{[\w-]+\}/g,l=>{let c=s.get(l);return c?`\${encodeURIComponent(${c})}`:l});return t?`\`\${${i}}${a}\``:i}function Ml(e){let t=e.api.endpoints.getList,r={search:ku(e),sort:Su(e),where:Tu(e),ids:Pu(e)},n=Object.entries(r).filter(([,l])=>l.length>0),o=n.flatMap(([,l])=>l.map(c=>Mu(e,c))),i=dt(t,new Map([...o,...It(e,"request.filter"),...Fu(e)])),s=o.length>0||e.api.paging.style==="cursor",a=Cu(e);return p`
    ${n.length>0&&`const { ${g(n.map(([l])=>l))} } = request.filter;`}
    ${e.api.speaksJsonServer&&"// These are the parameters of json-server 0.17. Its 1.x and other servers have their own."}
    const params = ${s?p`definedParams(${i})`:i};
    return this.http
      .get(${mt(e,t,{owner:"request.filter"})}, { params, observe: 'response' })
      .pipe(${be(e)}.page(${g("request",a&&`{ ${a} }`)}));
  `}function Cl(e){let{api:t,list:r}=e,n=r.sortFields.map(({name:o})=>[o,t.list.sort?.fields.get(o)]);return Rl(e)&&`const SORT_NAMES = ${F(Object.fromEntries(n))};`}function Rl({paged:e,api:t,list:r}){return e&&r.sortFields.some(({name:n})=>t.list.sort?.fields.get(n)!==n)}function Fu({names:e,api:{paging:t}}){let r=`${e.STEM}_PAGE_SIZE`,n={cursor:"request.cursor",offset:`(request.page - 1) * ${r}`,page:t.firstPage===0?"request.page - 1":"request.page"}[t.style],o=[t.param,n];return t.sizeParam?[o,[t.sizeParam,r]]:[o]}function ku({api:e}){return e.list.search?[[e.list.search,"search"]]:[]}function Su(e){let{sort:t}=e.api.list;if(!t||e.list.sortFields.length===0)return[];let r=Rl(e)?"SORT_NAMES[sort.key]":"sort.key",n=m=>m.split("{field}").map(Ge).join(`\${${r}}`),o=m=>m==="{field}"?r:`\`${n(m)}\``,[,i]=/^(.*)asc$/.exec(t.ascending)??[],a=i!==void 0&&t.descending===`${i}desc`?`sort && \`${n(i)}\${sort.direction}\``:Pl(o(t.ascending),o(t.descending)),l=[t.param,a];if(!t.directionParam)return[l];let[c,d]=t.directions.map(y);return[l,[t.directionParam,Pl(c,d)]]}function Pl(e,t){return e==="sort.key"&&t===e?"sort?.key":e===t?`sort && ${e}`:e==="'asc'"&&t==="'desc'"?"sort?.direction":`sort && { asc: ${e}, desc: ${t} }[sort.direction]`}function Tu({api:e,list:t}){return t.filterFields.map(({name:r})=>[e.list.filters.get(r)??r,b("where",r,{optional:!0})])}function Pu({api:{list:e}}){if(!e.ids)return[];let{param:t,separator:r}=e.ids;return[[t,r?`ids?.join(${y(r)})`:"ids"]]}function Mu({api:e},[t,r]){let{query:n={}}=e.endpoints.getList;return Object.hasOwn(n,t)?[t,`(${r}) ?? ${F(n[t])}`]:[t,r]}function Cu({names:e,api:{endpoints:t,paging:r}}){return g(Ke("at",t.getList.envelope),r.sizeParam&&r.style!=="cursor"&&`size: ${e.STEM}_PAGE_SIZE`,r.style==="cursor"&&Ke("nextCursor",r.nextCursor),Ke("hasMore",r.hasMore),Ke("nextLink",r.nextLink),Ke("total",r.total),Ke("totalHeader",r.totalHeader))}var El="// What the API does not accept is set to undefined, which JSON leaves out.";function Ol(e){let t=[...e.parents.filter(({inBody:n})=>!n.onCreate),...e.fields.filter(({pathOnly:n})=>n)].map(({name:n})=>n),r=t.length>0?Nl(["...draft"],t):"draft";return p`
    ${t.length>0&&El}
    ${Ko(e,"onCreate",{values:r,owner:"draft",sent:"draft"})}
  `}function Ll(e){let{one:t}=e.names,r={owner:t,sent:`{ ...${t}, ...changes }`};if(pt(e)){let s=Tn(e).map(({name:c})=>c),a=s.length>0&&`{ always: ${F(s)} }`,l=`patchBody(${g(t,"changes",a)})`;return Ko(e,"onUpdate",{...r,values:l})}let n=Sn(e),o=Nl([`...${t}`,"...changes"],n),i=n.length===0&&!Wo(e)?"body":r.sent;return p`
    ${n.length>0&&El}
    ${Ko(e,"onUpdate",{owner:t,values:o,sent:i})}
  `}function Nl(e,t){return`{ ${g(e,t.map(r=>`${x(r)}: undefined`))} }`}function Ko(e,t,{values:r,owner:n,sent:o}){let i=e.api.endpoints[t==="onCreate"?"create":"update"],s=Wo(e)?`${be(e)}.write(${r})`:r,a=t==="onUpdate"||e.id.onCreate!=="omitted",l=f=>Nt(i,{verb:String(i.verb).toLowerCase(),url:mt(e,i,{id:a?b(n,e.id.name):void 0,owner:n,inputs:t==="onCreate"?kn(e):[]}),body:Le(i.requestEnvelope,f),reader:i.reply==="none"?void 0:cr(e,"saved",i,{sent:o})}),c=s==="draft"?s:"body",d=Ho(e,t).map(([f,u])=>`${x(f)}: (id: ${u.target.idType}) => this.${jl(u)}(id)`),m=`embedRecords(${c}, { ${g(d)} }).pipe(switchMap((whole) => ${l("whole")}))`;return p`
    ${c==="body"&&`const body = ${s};`}
    return ${d.length>0?m:l(c)};
  `}function Ho(e,t){let r=t==="onCreate"?e.has.create:e.has.update;return We(e,t).flatMap(n=>{let o=Se(n,e);return r&&o?.as==="record"?[[n.name,o]]:[]})}function Il(e){let t=[...Ho(e,"onCreate"),...Ho(e,"onUpdate")],r=[...new Map(t.map(([,n])=>[n.target,n])).values()];return{urls:r.map(n=>`private readonly ${Al(n)} = inject(${n.target.names.STEM}_API_URL);`),methods:r.map(Ru)}}function Ru(e){let{get:t}=e.api.endpoints,r=dt(t),n=Pn({parents:[]},t.path,{id:"id"},`this.${Al(e)}`),o=g(n,r&&p`{ params: ${r} }`),i=ve(t.envelope).reduce((a,l)=>b(a,l),"reply"),s=t.envelope?`get<${Le(t.envelope,"unknown")}>(${o}).pipe(map((reply) => ${i}))`:`get(${o})`;return p`
    /** The API wants this relation whole, as it gives it. */
    private ${jl(e)}(id: ${e.target.idType}): Observable<unknown> {
      return this.http.${s};
    }
  `}function jl({target:e}){return`whole${e.names.Stem}`}function Al({target:e}){return`${e.names.stem}ApiUrl`}function zl({names:e,api:t}){return p`
    /** The base URL of the ${e.label} API. Provide another in the app's config to change it. */
    export const ${e.STEM}_API_URL = new InjectionToken<string>('${e.STEM}_API_URL', {
      factory: () => ${y(t.baseUrl)},
    });
  `}function Dl(e){let{names:t,has:r,serverRendered:n}=e,o=r.watch||r.watchList,i=ae.filter(c=>r[c]).map(c=>`${tr(e,c)} {
${Eu(e,c)}
}`),s=i.some(c=>c.includes(`${be(e)}.`)),a=Il(e),l=p`
    // The server renders once, and must not be kept waiting for the next poll.
    private readonly polls = isPlatformServer(inject(PLATFORM_ID)) ? 1 : Infinity;
  `;return p`
    ${o&&"const POLL_INTERVAL_MS = 5000;"}
    ${Cl(e)}
    ${s&&wl(e)}

    ${Ve(e)}
    export class Http${t.Stem}Repository implements ${t.Stem}Repository {
      private readonly http = inject(HttpClient);
      private readonly baseUrl = inject(${t.STEM}_API_URL);
      ${a.urls}
      ${o&&n&&l}

      ${M(i,Sl(e),a.methods)}
    }
  `}function Eu(e,t){let{has:r,paged:n,api:o,serverRendered:i,recordKey:s,parents:a}=e,l=`repeat({ ${g(i&&"count: this.polls","delay: POLL_INTERVAL_MS")} })`,c=`this.get(${s.name})`,d=a.length>0?"this.getList(parent)":"this.getList()";switch(t){case"get":return`return ${Vl(e)};`;case"getList":return n?Ml(e):`return ${ql(e)};`;case"watch":return`return ${r.get?c:Vl(e)}.pipe(${l});`;case"watchList":return`return ${r.getList&&!n?d:ql(e)}.pipe(${l});`;case"create":return Ol(e);case"update":return Ll(e);case"delete":return`return ${Nt(o.endpoints.delete,{verb:"delete",url:Bl(e,"delete")})};`}}function Vl(e){let t=e.api.endpoints.get;return Nt(t,{verb:"get",url:Bl(e,"get"),reader:cr(e,"one",t,{parent:"key"})})}function ql(e){let t=e.api.endpoints.getList;return Nt(t,{verb:"get",url:mt(e,t,{owner:"parent"}),params:dt(t,It(e,"parent")),reader:cr(e,"list",t,{parent:"parent"})})}function Bl(e,t){let{id:r,name:n}=e.recordKey;return mt(e,e.api.endpoints[t],{id:r,owner:n})}function pr(e,t){return t.list?"[]":t.shapeType?_o(e,t.shapeType):t.default!==void 0?F(t.default):t.type==="datetime"?"new Date().toISOString()":t.type==="date"?"new Date().toISOString().slice(0, 10)":t.values?F(t.values[0]):Ul(t.itemType)}function _o(e,t){if(t.kind==="union")return _o(e,t.of[0]);if(t.kind==="tuple")return`[${t.of.map(n=>_o(e,n)).join(", ")}]`;if(t.kind!=="name")return t.kind==="list"?"[]":"{}";let r=e.shapes.get(t.name)?.fields.filter(({optional:n})=>!n).map(n=>`${x(n.name)}: ${n.nullable?"null":pr(e,n)}`);return r?`{ ${r.join(", ")} }`:Ul(t.name)}function Ul(e){return{string:"''",number:"0",boolean:"false"}[e]??"null"}import{createHash as Ou}from"node:crypto";var jt=class{seed;throws=0;constructor(...t){this.seed=JSON.stringify(t)}fraction(){return Ou("sha256").update(`${this.seed}${this.throws++}`).digest().readUInt32BE()/2**32}between(t,r){return t+Math.floor(this.fraction()*(r-t+1))}chance(t){return this.fraction()<t}pick(t){return t[this.between(0,t.length-1)]}shuffle(t){return t.map(r=>({choice:r,place:this.fraction()})).sort((r,n)=>r.place-n.place).map(({choice:r})=>r)}};function He(e,t){let r=Ft(e).join(" ");return t.find(([n])=>n.test(r))?.[1]}function dr({owner:e,row:t},r,n){return new jt(e,n).shuffle(r)[t%r.length]}var Lu=[[/\b(price|cost|fee|amount|total|balance)\b/,{low:4,high:400,decimals:2}],[/\b(salary|budget|revenue)\b/,{low:2e4,high:12e4}],[/\bage$/,{low:18,high:75}],[/\byear$/,{low:1990,high:2025}],[/\b(rating|stars|priority|level|severity)$/,{low:1,high:5}],[/\b(quantity|points|estimate|hours|days)$/,{low:1,high:13}],[/\b(percent|percentage|progress|score|stock)$/,{low:0,high:100}],[/\b(weight|height|width|length|distance)$/,{low:1,high:90,decimals:1}],[/\b(lat|latitude)$/,{low:-60,high:60,decimals:4}],[/\b(lng|lon|longitude)$/,{low:-180,high:180,decimals:4}],[/\bids?$/,{low:1,high:8}]];function Go({field:e,dice:t}){let r=He(e.name,Lu)??{low:1,high:100},n=Math.max(e.minimum??-1/0,e.exclusiveMinimum??-1/0),o=Math.min(e.maximum??1/0,e.exclusiveMaximum??1/0),i=r.high-r.low,s=Math.max(n,o<=r.low?o-i:r.low),a=Math.min(o,n>=r.high?n+i:r.high),l=e.type==="integer"?0:r.decimals??(a-s<=1?2:0);return Number((s+t.fraction()*(a-s)).toFixed(l))}var ut=e=>e.split(",").map(t=>t.trim()),_e=(e,t)=>ut(e).flatMap(r=>ut(t).map(n=>`${r} ${n}`)),Wl=ut(`Amara, Ben, Carmen, Dmitri, Elif, Farid, Greta, Hiro, Ines, Jonas,
  Kavya, Liam, Mei, Nadia, Omar, Priya, Quentin, Rosa, Sven, Tom\xE1s, Uma, Viktor, Wanjiru, Ximena,
  Yusuf, Zo\xEB, Aiden, Bianca, Chen, Dara`),Kl=ut(`Okafor, Lindqvist, Moreno, Petrov, Yilmaz, Haddad, Keller, Tanaka,
  Silva, Novak, Rao, Gallagher, Zhang, Karimi, Farouk, Nair, Dubois, Romano, Berg, Garc\xEDa, Patel,
  Horvat, Mwangi, Torres, Demir, M\xFCller, Walsh, Costa, Park, Jansen`),Hl=_e("Alder, Bluewater, Copperfield, Eastgate, Foxglove, Granite, Harbour, Juniper","Logistics, Foods, Labs, Media, Supplies, Partners"),_l=_e("Oak, Steel, Compact, Classic, Recycled, Bamboo","desk lamp, bookshelf, serving tray, stool, picture frame, plant stand, coat rack, wall clock"),Gl=_e("Website, Mobile app, Billing, Warehouse, Intranet, Help centre, Checkout, Analytics","redesign, migration, launch, audit, upgrade"),Jl=_e("Sign-in, Search, The export, Checkout, The dashboard, File upload, The calendar, Printing","is slow on phones, fails after a timeout, shows the wrong date, loses unsaved changes, ignores the language"),Zl=_e("Review, Update, Translate, Publish, Archive","the price list, the release notes, the onboarding guide, the budget, the privacy notice, the roadmap, the style guide"),Yl=_e("A short history of, Notes on, The case for, Getting started with, A year of","night trains, city gardens, sourdough, remote work, map making, cold-water swimming, chess"),Ql=_e("Design, Sales, Security, Product, Hiring, Support, Finance","workshop, kick-off, review, training, meetup"),Xl=ut(`Accessibility, Billing, Community, Design, Documentation, Education,
  Finance, Garden, Hardware, Health, Kitchen, Legal, Logistics, Marketing, Mobile, Music, Office,
  Operations, Outdoors, Performance, Planning, Quality, Research, Sales, Security, Software, Sport,
  Support, Training, Travel`),ec=[["Lisbon","Portugal","PT"],["Toronto","Canada","CA"],["Osaka","Japan","JP"],["Nairobi","Kenya","KE"],["Hamburg","Germany","DE"],["Melbourne","Australia","AU"],["Pune","India","IN"],["Lyon","France","FR"],["Denver","United States","US"],["Recife","Brazil","BR"]].map(([e,t,r])=>({city:e,country:t,countryCode:r})),tc=_e("Mill, Station, Orchard, Bridge, Park, Market","Road, Street, Lane"),rc=ut("Designer, Engineer, Accountant, Team lead, Analyst, Editor, Buyer"),nc=ut("Red, Orange, Yellow, Green, Teal, Blue, Purple, Grey, Black, White"),Jo=["This came up again in the weekly review.","The details are in the shared folder.","Two customers have asked about it so far.","We agreed to look at it again next month.","It needs a second opinion before we go on.","The first results look better than expected.","Nothing has changed since the last update.","Please check the figures before Friday.","The supplier has confirmed the new date.","A smaller version would do for now.","Thanks, that answers my question.","It took longer than planned, but it is within the budget."];var $e=e=>t=>dr(t,e,t.field.name),Yo=e=>dr(e,Wl,"first name"),Qo=e=>dr(e,Kl,"last name"),Xo=e=>`${Yo(e)} ${Qo(e)}`,sc=e=>`${Zt(Yo(e))}.${Zt(Qo(e))}`,Zo=e=>dr(e,ec,"place"),oc=e=>Xo({...e,owner:`${e.owner} ${e.field.name}`}),ac=e=>`${sc(e)}@example.com`,lc=({owner:e,field:t,row:r})=>`https://example.com/${e}/${r+1}/${E(t.name)}`,Iu=({dice:e})=>`${e.between(1,120)} ${e.pick(tc)}`,cc=({owner:e,row:t})=>`${e.slice(0,3).toUpperCase()}-${1001+t}`,pc=({dice:e})=>e.pick(Jo),ju=({dice:e})=>e.shuffle(Jo).slice(0,e.between(1,3)).join(" "),Au=({dice:e})=>"xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g,()=>e.between(0,15).toString(16)),dc=/\b(user|person|people|customer|client|employee|member|author|contact|student|teacher|patient|owner|assignee|reporter|manager|guest|driver|player|profile)$/,mc=[[dc,Xo],[/\b(company|organi[sz]ation|supplier|vendor|shop|store|brand|account)$/,$e(Hl)],[/\b(product|item|good|asset)$/,$e(_l)],[/\b(project|milestone|epic|board|campaign)$/,$e(Gl)],[/\b(ticket|issue|bug|incident|defect)$/,$e(Jl)],[/\b(task|todo|to do|chore|reminder)$/,$e(Zl)],[/\b(post|article|book|note|document|story|course|album|film|movie)$/,$e(Yl)],[/\b(event|meeting|session|appointment)$/,$e(Ql)],[/\b(tags?|labels?|category|categories|topics?|team|department|group)$/,$e(Xl)],[/\b(comment|reply|review|message)$/,pc],[/\b(order|invoice|payment|shipment|booking)$/,cc]],ic=e=>He(e.owner,mc)?.(e)??`${G(e.owner)} ${e.row+1}`,Vu=[[/^(name|title|label|subject|headline|display name)$/,ic],[/^(first|given) ?name$/,Yo],[/^((last|family) ?name|surname)$/,Qo],[/^full ?name$/,Xo],[/^(user ?name|login|handle|nickname)$/,sc],[/\be ?mail( address)?$/,ac],[/\b(url|link|website|homepage|avatar|image|photo)$/,lc],[/\b(phone|telephone|mobile)\b/,({dice:e})=>`+1 202 555 01${e.between(10,99)}`],[/\b(street|address)$/,Iu],[/\b(city|town|location)$/,e=>Zo(e).city],[/\bcountry$/,e=>Zo(e).country],[/\bcountry code$/,e=>Zo(e).countryCode],[/\b(zip|zip ?code|post(al)? ?code)$/,({dice:e})=>String(e.between(1e4,99999))],[/\bcurrency( code)?$/,({dice:e})=>e.pick(["EUR","USD","GBP","JPY"])],[/\bcolou?rs?$/,$e(nc)],[/\b(job|job title|role|position)$/,$e(rc)],[/\b(status|state)$/,({dice:e})=>e.pick(["New","Active","On hold","Closed"])],[/\bslug$/,e=>E(ic(e))],[/\b(code|sku|key|number|reference|id)$/,cc],[/\b(description|summary|notes?|comment|body|text|message|content|bio)$/,pc],[dc,oc],[/ by$/,oc]],qu={email:ac,url:lc,uuid:Au,password:({dice:e})=>`Sample-Secret-${e.between(100,999)}!`};function uc(e){let{name:t,format:r="",type:n,label:o}=e.field;return(qu[r]??(n==="text"?ju:void 0)??He(t,Vu)??He(t.replace(/[-_]?name$/i,""),mc))?.(e)??`${o} ${e.row+1}`}var zu=[[/\b(birth|birthday|birthdate|born|dob)\b/,["1960-01-01","2003-12-31"]],[/\b(created|opened|joined|registered|issued)\b/,["2025-01-06","2025-06-27"]],[/\b(starts?|started|from|begins?|in)\b/,["2025-07-01","2025-09-30"]],[/\b(updated|modified|closed|resolved|last)\b/,["2025-10-01","2025-12-19"]],[/\b(due|deadline|ends?|until|to|expires|expiry|out)\b/,["2026-01-05","2026-06-30"]]],ei=1440*6e4,Du=15*6e4;function ti({field:e,dice:t}){let[r,n]=He(e.name,zu)??["2025-01-06","2025-12-19"],o=t.between(Date.parse(r)/ei,Date.parse(n)/ei)*ei;return new Date(o+t.between(32,72)*Du).toISOString()}function fc(e){let{field:t,dice:r}=e;switch(t.type){case"boolean":return r.chance(.5);case"enum":return r.pick(t.values??[]);case"date":return ti(e).slice(0,10);case"datetime":return ti(e);case"number":case"integer":return[Go(e)].find(n=>Bu(t,n));default:return Uu(e)}}function Bu(e,t){let{minimum:r=-1/0,maximum:n=1/0}=e,{exclusiveMinimum:o=-1/0,exclusiveMaximum:i=1/0}=e;return t>=r&&t<=n&&t>o&&t<i}function Uu(e){let{format:t,minLength:r=0,maxLength:n=1/0,pattern:o}=e.field,i=t==="decimal"?Go(e).toFixed(2):uc(e),s=t?i:i.slice(0,n).trim(),a=c=>c.length>=r&&c.length<=n&&/^\S(.*\S)?$/.test(c),l=o===void 0?void 0:ye(o);return l?rn(l,a,function*(){yield s,t||(yield*nn(l,e.dice.between(1,2**30)))}):[s].find(a)}var Wu=30,gc=[1,2,3,4,5,6,7,8],Ku=2;function bc(e){let{id:t,fields:r,names:n}=e,o=r.filter(s=>s!==t&&!s.writeOnly),i=new ri(e);return Array.from({length:Wu},(s,a)=>({[t.name]:$c(t,a+1),...i.object(o,[n.kebab],a)}))}function $c({itemType:e},t){return e==="number"?t:String(t)}var ri=class{constructor(t){this.feature=t}feature;fallbacks=new Map;object(t,r,n){let o=E(r[r.length-1]),i=t.flatMap(s=>{let a={field:s,owner:o,row:n,dice:new jt(...r,s.name,n)},l=this.isAbsent(a)?void 0:this.value(a,r);return l!==void 0?[[s.name,l]]:s.optional?[]:[[s.name,null]]});return Object.fromEntries(i)}isAbsent({field:t,row:r,dice:n}){return Q(t)?r===0?this.isOwnRef(t):n.chance(.25):!1}value(t,r){let{field:n,row:o}=t;if(n.type==="ref"||n.fromRoute)return this.ref(t);let i=r.length<=Ku?Ie(this.feature,n):void 0;return i?this.object(i.fields,[...r,n.name],o):n.type==="json"?le(this.feature,n,yc(o)):n.list?this.list(t):this.scalar(t)}ref(t){let{field:r,row:n,dice:o}=t;if(r.values)return o.pick(r.values);let i=gc.filter(s=>!this.isOwnRef(r)||s<=Math.max(n,1)).map(s=>$c(r,s));return r.list?o.shuffle(i).slice(0,hc(t)):n<gc.length?i[n%i.length]:o.pick(i)}isOwnRef({feature:t}){return t!==void 0&&J(t).name===this.feature.names.kebab}list(t){let{field:r,row:n,dice:o}=t,i=hc(t);return r.values?o.shuffle(r.values).slice(0,i):Array.from({length:i},(s,a)=>this.scalar({...t,row:n+a*7}))}scalar(t){let{field:r,row:n}=t;if(this.fallbacks.has(r))return this.fallbacks.get(r);let o=fc(t);if(o!==void 0)return o;let s=qe(r,yc(n))??(r.itemType==="number"?0:"Sample");return r.pattern!==void 0&&this.fallbacks.set(r,s),s}};function hc({field:{minItems:e,maxItems:t=1/0},dice:r}){return Math.min(r.between(e,Math.max(e,3)),t,50)}function yc(e){return e%2===0?0:1}function Mn({names:e}){return`${e.STEM}_SAMPLE_DATA`}function xc(e){let{Entity:t,labels:r}=e.names;return p`
    /** Made-up ${r}, which the in-memory repository starts with. */
    export const ${Mn(e)}: readonly ${t}[] = [
      ${bc(e).map(n=>`${F(n)},`)}
    ];
  `}function vc(e){let{names:t,has:r,id:n,recordKey:o,parents:i,sampleData:s}=e,a=Fc([...i,n],i.length>0?"key":void 0),{Stem:l,Entity:c,one:d}=t,m=p`
    private find(${o.name}: ${o.type}): ${c} {
      const ${d} = this.records.find((candidate) => ${a});
      if (!${d}) {
        throw new Failure('notFound', 'This ${t.label} does not exist.');
      }
      return ${d};
    }
  `,f=ae.filter(u=>r[u]).map(u=>`${tr(e,u)} {
${Hu(e,u)}
}`);return p`
    /** Keeps ${t.labels} for as long as the app is open. The specs use it as their fake. */
    ${Ve(e)}
    export class InMemory${l}Repository implements ${l}Repository {
      records: readonly ${c}[] = ${s?Mn(e):"[]"};

      ${(r.watch||r.watchList)&&"private readonly changed = new BehaviorSubject<void>(undefined);"}
      ${r.create&&n.onCreate!=="required"&&`private nextId = ${s?`${Mn(e)}.length + 1`:1};`}

      ${M(f,(r.get||r.watch||r.update||r.delete)&&m)}
    }
  `}function Hu(e,t){let{names:r,has:n,id:o,paged:i,recordKey:s}=e,a=`this.find(${s.name})`,{one:l,Entity:c}=r,d=(n.watch||n.watchList)&&"this.changed.next();",m=f=>`return of(${Pt(e,t)==="void"?"undefined":f});`;switch(t){case"get":return`return defer(() => of(${a}));`;case"getList":return i?_u(e):`return defer(() => of(${ni(e,"parent")}));`;case"watch":return`return this.changed.pipe(map(() => ${a}));`;case"watchList":return`return this.changed.pipe(map(() => ${ni(e,"parent")}));`;case"create":return p`
        return defer(() => {
          const created: ${c} = { ${g("...draft",Gu(e),wc(e,"onCreate"))} };
          ${o.onCreate!=="omitted"&&Ju(e)}
          this.records = [...this.records, created];
          ${d}
          ${m("created")}
        });
      `;case"update":return p`
        return defer(() => {
          const current = this.find(${e.parents.length>0?l:b(l,o.name)});
          const saved: ${c} = { ${g("...current","...changes",wc(e,"onUpdate"))} };
          this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
          ${d}
          ${m("saved")}
        });
      `;case"delete":return p`
        return defer(() => {
          const current = ${a};
          this.records = this.records.filter((candidate) => candidate !== current);
          ${d}
          return of(undefined);
        });
      `}}function Fc(e,t){return e.map(({name:r})=>`${b("candidate",r)} === ${t?b(t,r):"id"}`).join(" && ")}function ni({parents:e},t){return e.length===0?"[...this.records]":`this.records.filter((candidate) => ${Fc(e,t)})`}function _u(e){let{names:t,api:r,id:n,list:o,parents:i}=e,s=`${t.STEM}_PAGE_SIZE`,a=i.length>0?ni(e,"request.filter"):"this.records",l=o.searchFields.filter(({type:u})=>u!=="ref").map(u=>Tt(u,b("candidate",u.name))),c={end:`Number(request.cursor ?? 0) + ${s}`,more:"nextCursor: end < found.length ? String(end) : undefined"},d={end:`request.page * ${s}`,more:"hasMore: end < found.length"},{end:m,more:f}=r.paging.style==="cursor"?c:d;return p`
    return defer(() => {
      const found = queryRecords(${a}, request.filter, {
        id: (candidate) => ${b("candidate",n.name)},
        searchIn: (candidate) => [${g(l)}],
      });
      const end = ${m};
      return of({ items: found.slice(end - ${s}, end), total: found.length, ${f} });
    });
  `}function Gu({id:e}){let t=e.itemType==="number"?"this.nextId++":"String(this.nextId++)";return e.onCreate==="required"?!1:`${x(e.name)}: ${e.onCreate==="omitted"?"":`${b("draft",e.name)} ?? `}${t}`}function Ju({names:e,id:t}){return p`
    if (this.records.some((candidate) => ${b("candidate",t.name)} === ${b("created",t.name)})) {
      throw new Failure('conflict', 'This ${e.label} exists already.');
    }
  `}function wc(e,t){return e.fields.filter(r=>r!==e.id&&!r.writeOnly&&!r.fromRoute).map(r=>{if(!{required:!1,optional:!r.optional,nullable:!r.nullable,omitted:t==="onCreate"&&!r.optional}[r[t]])return!1;let o=r.optional?"undefined":r.nullable?"null":pr(e,r),i=b(t==="onCreate"?"draft":"changes",r.name);return`${x(r.name)}: ${r[t]==="omitted"?o:`${i} ?? ${o}`}`})}function Sc(e){let{names:t,fields:r,has:n,requestTypes:o}=e,i=[...e.shapes.values()],s=[...r,...i.flatMap(l=>l.fields)],a=!n.create||o.onUpdate!==o.onCreate;return M(s.map(Qu),oi(t.Entity,r.filter(({writeOnly:l})=>!l).map(l=>Rn(e,l))),i.map(l=>oi(l.typeName,l.fields.map(c=>Rn(e,c)))),n.create&&kc(e,"onCreate"),n.update&&a&&kc(e,"onUpdate"),e.parents.length>0&&Zu(e),e.paged&&Yu(e))}function Zu({names:{Stem:e,Entity:t,label:r},parents:n,id:o}){return p`
    /** What a ${r} belongs to. */
    export type ${e}Parent = Pick<${t}, ${Cn(n)}>;
    export type ${e}Key = Pick<${t}, ${Cn([...n,o])}>;
  `}function Yu({names:e,list:t,id:r,parents:n,api:o}){let i=t.filterFields.map(({name:l,itemType:c})=>`${x(l)}: ${c}`),s=Cn(t.sortFields)||"never",a=i.length>0?`{ ${i.join("; ")} }`:"object";return p`
    /** The search, order and filters that a page of ${e.labels} is asked for with. */
    export type ${e.Stem}Query = ListQuery<${s}, ${a}, ${r.itemType}>${n.length>0&&` & ${e.Stem}Parent`};

    export const ${e.STEM}_PAGE_SIZE = ${o.paging.size};
  `}function Cn(e){return e.map(({name:t})=>y(t)).join(" | ")}function Qu({values:e,valuesName:t,itemType:r}){return e&&p`
      export const ${t} = ${F(e)} as const;
      export type ${r} = (typeof ${t})[number];
    `}function kc(e,t){let{names:r,fields:n,requestTypes:o}=e,i=n.filter(c=>c[t]!=="omitted"),s=n.filter(c=>c[t]==="omitted"&&!c.writeOnly),a=c=>Rn(e,c,{optional:c[t]==="optional"||c[t]==="nullable"&&c.optional,nullable:c[t]==="nullable"});if(i.some(c=>c.writeOnly||a(c)!==Rn(e,c)))return oi(o[t],i.map(a));let l=Cn(s);return`export type ${o[t]} = ${l?`Omit<${r.Entity}, ${l}>`:r.Entity};`}function oi(e,t){return t.length===0?`export type ${e} = Record<string, unknown>;`:p`
    export interface ${e} {
      ${t}
    }
  `}function Rn({exactOptionals:e},t,{optional:r,nullable:n}=t){return p`
    ${t.type==="date"&&"/** As YYYY-MM-DD, which is the same day in every time zone. */"}
    ${t.type==="datetime"&&"/** As an ISO 8601 timestamp. */"}
    readonly ${x(t.name)}${r&&"?"}: ${Ks(t,n??!1)}${r&&e&&" | undefined"};
  `}function Tc(e){let{names:t,fields:r,id:n,parents:o,has:i,requestTypes:s}=e,a=(d,m,f,u)=>{let h=$=>$===n&&u!==2?N(n,u):le(e,$,u);return p`
      export const ${d}: ${m} = {
        ${f.map($=>`${x($.name)}: ${F(h($))},`)}
      };
    `},l=r.filter(({writeOnly:d})=>!d),c=d=>r.filter(m=>m[d]!=="omitted");return M(a(`first${t.Stem}`,t.Entity,l,0),a(`second${t.Stem}`,t.Entity,l,1),i.create&&a(At(e,"onCreate"),rr(e,"create")?.type,[...o,...c("onCreate")],2),i.update&&(!i.create||s.onUpdate!==s.onCreate)&&a(At(e,"onUpdate"),s.onUpdate,c("onUpdate"),2))}function At({requestTypes:e},t){return e[t].replace(/^./,r=>r.toLowerCase())}function On(e){let t=`first${e.names.Stem}`,r=e.fields.filter(({readFrom:a,readAs:l,timeZone:c,writeOnly:d})=>!d&&(a??l??c));if(r.length===0)return;let n=r.map(a=>Xu(a,En(e,a,0))),i=r.filter(({name:a})=>!n.some(([[l]])=>l===a)).map(({name:a})=>`${x(a)}: undefined`),s=r.map(({name:a})=>`${x(a)}: ${b(t,a)}`);return{reply:`{ ${g(`...${t}`,i,Mc(n))} }`,record:`{ ${g("...reply",s)} }`}}function Pc(e,t){let r=`first${e.names.Stem}`,n=At(e,t),o=We(e,t),i=o.every(c=>!c.timeZone&&!Se(c,e));if(i&&t==="onCreate"&&e.parents.length===0&&!e.fields.some(({pathOnly:c})=>c))return n;if(i&&t==="onUpdate"&&!pt(e)&&Sn(e).length===0)return`{ ...${r}, ...${n} }`;let s=c=>c.writeOnly===!0||F(En(e,c,0))!==F(En(e,c,2)),a=c=>t==="onCreate"||!pt(e)||Tn(e).includes(c)||s(c),l=o.filter(a).map(c=>{let d=t==="onUpdate"&&c.onUpdate==="omitted",m=ef(e,c,En(e,c,d?0:2));return`${x(c.name)}: ${m??b(d?r:n,c.name)}`});return`{ ${g(l)} }`}var ii="{ name: 'Whole' }";function En(e,t,r){return t===e.id&&r===0?N(t,0):le(e,t,r)}function Xu(e,t){let[r,...n]=ve(e.readFrom??e.name),o=i=>e.timeZone?Rc(e,i):e.readAs?y(`/records/${encodeURIComponent(String(i))}`):F(i);return Array.isArray(t)?[[r],`[${g(t.map(i=>Cc([[n,o(i)]])))}]`]:[[r,...n],o(t)]}function Mc(e){return[...new Set(e.map(([[t]])=>t))].map(t=>{let r=e.filter(([[n]])=>n===t);return`${x(t)}: ${Cc(r.map(([[,...n],o])=>[n,o]))}`})}function Cc(e){let t=e.find(([r])=>r.length===0);return t?t[1]:`{ ${g(Mc(e))} }`}function ef(e,t,r){let n=Se(t,e);if(!n&&!t.timeZone)return;let o=i=>{switch(n?.as){case"link":{let s=n.api.endpoints.get.path.replaceAll("{id}",String(i));return y(n.api.baseUrl+s)}case"id":return F({id:i});case"object":return F({[n.idName]:i});case"record":return ii;default:return Rc(t,i)}};return Array.isArray(r)?`[${g(r.map(o))}]`:o(r)}function Rc({timeZone:e},t){return e==="utc"?y(String(t).replace(".000Z","")):`formatDate(${F(t)}, "yyyy-MM-dd'T'HH:mm:ss", 'en-US')`}function Ec(e){let{names:t,route:r,targets:n}=e,{Stem:o,stem:i}=t,s=p`
    /** Opens the page at \`path\` below the list, over this repository. */
    export function open${o}Page(path: string, repository: ${o}Repository): Promise<PageDriver> {
      ${si(e)}
      replaceProvider(${o}Repository, repository);
      return PageDriver.open([{ path: ${y(r)}, children: ${i}Routes }], \`${ai(e)}\${path}\`);
    }
  `,a=p`
    /** Puts the samples in place of the records that ${t.labels} refer to. */
    export function fake${o}Relations(): void {
      ${M(n.map(tf))}
    }
  `;return M(`import ${i}Routes from '../${t.kebab}.routes';`,s,n.length>0&&a)}function si({names:e,targets:t}){return t.length>0&&`fake${e.Stem}Relations();`}function ai({route:e,parents:t}){return`/${e.split("/").map(n=>{let o=t.find(({name:i})=>`:${i}`===n);return o?N(o,0):encodeURIComponent(n)}).join("/")}`}function tf({names:{Stem:e,stem:t}}){return p`
    const ${t}Repository = new InMemory${e}Repository();
    ${t}Repository.records = [first${e}, second${e}];
    replaceProvider(${e}Repository, ${t}Repository);
  `}function T(e,t){return`it('${e}', async () => {
${p`${t}`}
});`}function Vt(e,t,...r){let{Stem:n}=e.names;return p`
    describe('${Ot(e,t)}', () => {
      let repository: InMemory${n}Repository;

      beforeEach(() => {
        repository = new InMemory${n}Repository();
        repository.records = [first${n}, second${n}];
      });

      ${M(r)}
    });
  `}function oe({names:e},t=""){return`const page = await open${e.Stem}Page('${t}', repository);`}function ge(e,t=""){return`expect(page.url).toBe('${ai(e)}${t}');`}function xe(e){return`/${N(e.id,0)}`}function Te(e,t){let r=Fe(e),n=b(`${t}${e.names.Stem}`,r.name);return r.itemType==="string"&&!r.optional&&!r.nullable?n:`String(${n})`}function mr(e,t){return`repository.${e} = () => throwError(() => ${t});`}function li(e,t,r){return T("shows a failure, and loads again on Retry",p`
      const working = repository.${t}.bind(repository);
      ${mr(t,"new Failure('network', 'No connection.')")}
      ${oe(e,r)}
      expect(page.find('[role="alert"]').textContent).toContain('No connection.');

      repository.${t} = working;
      await page.click('Retry');

      expect(page.text).toContain(${Te(e,"first")});
    `)}function Nc(e){let{names:t,has:r,paged:n,api:o}=e,{Stem:i,label:s,labels:a}=t,l=pt(e)?`sends what has changed in one ${s}`:`sends the ${s} back with its changes`,c=M(r.get&&T(`gets one ${s}`,ci(e,"get")),r.getList&&n&&T(`gets a page of ${a}`,of(e)),r.getList&&!n&&T(`gets all ${a}`,Oc(e,"getList")),r.create&&T(`sends a new ${s}`,Lc(e,"onCreate")),r.update&&T(l,Lc(e,"onUpdate")),r.delete&&T(`deletes one ${s}`,ci(e,"delete")),r.watch&&T(`watches one ${s}`,ci(e,"watch")),r.watchList&&T(`watches all ${a}`,Oc(e,"watchList"))),d=u=>r[u]&&o.endpoints[u].reply!=="none",f=(r.get||r.getList||r.watch||r.watchList||d("create")||d("update"))&&On(e);return p`
    describe('Http${i}Repository', () => {
      ${f&&`const reply = ${f.reply};
const record = ${f.record};`}
      let repository: Http${i}Repository;
      let server: HttpTestingController;

      beforeEach(() => {
        TestBed.configureTestingModule({
          providers: [provideHttpClient(), provideHttpClientTesting(), { provide: ${t.STEM}_API_URL, useValue: '/api' }],
        });
        repository = TestBed.inject(Http${i}Repository);
        server = TestBed.inject(HttpTestingController);
      });

      afterEach(() => server.verify());

      ${c}
    });
  `}function Ln(e,t){let{call:r,verb:n,endpoint:o,id:i="",before:s,checks:a,data:l}=t;return p`
    const result = firstValueFrom(repository.${r});

    ${s}
    const call = server.expectOne({ method: '${n}' });
    expect(call.request.url).toBe(${qc(e,o,i)});
    ${a}
    call.flush(${l?Le(o.envelope,l.reply):"''"});

    expect(await result).${l?`toEqual(${l.result})`:"toBeUndefined()"};
  `}function ci(e,t){let{id:r,parents:n,api:o}=e,i=r.itemType==="number"?7:"a/b c",s=l=>F(l===r?i:N(l,0)),a=`${t}(${n.length>0?st([...n,r],s):s(r)})`;return t==="delete"?Ln(e,{call:a,verb:"DELETE",endpoint:o.endpoints.delete,id:i}):Ln(e,{call:a,verb:"GET",endpoint:o.endpoints.get,id:i,data:Ic(e)})}function Oc(e,t){return Ln(e,{call:`${t}(${e.parents.length>0?Ac(e):""})`,verb:"GET",endpoint:e.api.endpoints.getList,checks:Vc(e),data:jc(e)})}function Lc(e,t){let{names:r,api:n,id:o}=e,i=t==="onCreate"?"create":"update",s=n.endpoints[i],a=Le(s.requestEnvelope,Pc(e,t));return Ln(e,{call:`${i}(${g(t==="onUpdate"&&`first${r.Stem}`,At(e,t))})`,verb:String(s.verb),endpoint:t==="onCreate"?rf(e,s):s,id:t==="onUpdate"?N(o,0):le(e,o,2),before:nf(e,t),checks:`expect(JSON.parse(String(call.request.serializeBody()))).toEqual(${a});`,data:s.reply==="none"?void 0:Ic(e)})}function rf(e,t){let r=kn(e).reduce((n,o)=>n.replaceAll(`{${o.name}}`,encodeURIComponent(String(le(e,o,2)))),t.path);return{...t,path:r}}function nf(e,t){let r=We(e,t).flatMap(n=>{let o=Se(n,e);if(o?.as!=="record")return[];let{get:i}=o.api.endpoints,a=(o.target.isSelf?"/api":o.api.baseUrl)+i.path.replaceAll("{id}",String(N(n,n.fromRoute?0:1)));return p`
      server
        .match(({ method, url }) => method === 'GET' && url === ${y(a)})
        .forEach((related) => related.flush(${Le(i.envelope,ii)}));
    `});return[...new Set(r)]}function of(e){let{endpoints:t,paging:r,list:n}=e.api,{style:o,param:i,size:s,firstPage:a=1}=r,l={page:a+1,offset:s,cursor:"next"}[o],{reply:c,result:d}=jc(e),m=g(n.search&&"search: 'a'",e.parents.length>0&&Ac(e).slice(1,-1));return p`
    const result = firstValueFrom(repository.getList({ page: 2, ${o==="cursor"&&"cursor: 'next', "}filter: { ${m} } }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe(${qc(e,t.getList)});
    ${pi(i,l)}
    ${n.search&&pi(n.search,"a")}
    ${Vc(e)}
    call.flush(${Le(t.getList.envelope,c)});

    expect((await result).items).toEqual(${d});
  `}function Ic(e){let t=`first${e.names.Stem}`;return On(e)?{reply:"reply",result:"record"}:{reply:t,result:t}}function jc(e){let t=`[first${e.names.Stem}, second${e.names.Stem}]`;return On(e)?{reply:"[reply]",result:"[record]"}:{reply:t,result:t}}function Ac({parents:e}){return st(e,t=>F(N(t,0)))}function Vc(e){return[...It(e,"").keys()].map(t=>pi(t,N(e.parents[0],0)))}function pi(e,t){return`expect(call.request.params.get(${y(e)})).toBe('${t}');`}function qc({parents:e},{path:t},r=""){let n=e.reduce((o,i)=>o.replaceAll(`{${i.name}}`,String(N(i,0))),t.replaceAll("{id}",encodeURIComponent(String(r))));return y(`/api${n}`)}function Nn(e){let{conventions:t,names:r}=e;return{[`domain/${O(t,r.kebab,"entity")}.ts`]:Sc(e),[`domain/${O(t,r.kebab,"repository")}.ts`]:pa(e)}}function In(e,t){let{conventions:r,names:n}=e;return{[`domain/${O(r,n.kebab,"topic")}.ts`]:da(e,t),...Object.fromEntries(tn(e).map(({name:o,content:i})=>[`domain/${O(r,o,"use-case")}.ts`,i]))}}function jn(e){return{[`testing/${e.names.kebab}-samples.ts`]:Tc(e)}}function ur(e){let{conventions:t,names:r}=e;return{[`data/in-memory-${O(t,r.kebab,"repository")}.ts`]:vc(e),[`data/${r.kebab}-sample-data.ts`]:e.sampleData&&xc(e)}}function fr(e,t){let r=O(e.conventions,e.names.kebab,"repository");return{[`data/http-${r}.ts`]:Dl(e),[`data/http-${r}.spec.ts`]:t&&Nc(e),[`data/${e.names.kebab}-api-url.ts`]:zl(e),[`data/${e.names.kebab}-mapping.ts`]:xl(e)}}function An(e){let{id:t,parents:r,idParam:n}=e,o=`${De(e).detail}.signals().params`;if(r.length===0)return`private readonly id = ${o}.${n};`;let i=st([...r,t],s=>`${b("this.params",s===t?n:s.name)}()`);return p`
    private readonly params = ${o};
    private readonly key = computed(() => (${i}));
  `}function Vn(e,{isShown:t=!1}={}){let{parents:r}=e,n=st(r,({name:o})=>`${b("this.parentParams",o)}()`);return r.length>0&&p`
      private readonly parentParams = ${De(e).list}.signals().params;
      ${!t&&"private "}readonly parent = computed(() => (${n}));
    `}function zc(e){let{names:t,has:r,sources:n,recordKey:o}=e,i=g(`input: this.${o.name}`,$n(e,"detail")),s=p`
    private readonly appStatus = inject(AppStatus);
    private readonly ask = confirmation();
  `,a=p`
    readonly events = uiEvents<'deleted'>();
    readonly remove = command(inject(Delete${t.Stem}), {
      concurrency: 'drop',
      onSuccess: () => this.events.emit('deleted'),
    });

    async delete${t.Stem}(): Promise<void> {
      const agreed = await this.ask({
        title: 'Delete this ${t.label}?',
        message: 'This cannot be undone.',
        accept: 'Delete',
        danger: true,
      });
      // Unlike a callback, this goes on after the page has gone.
      if (agreed && (await this.remove.run(this.${o.name}())).ok) {
        this.appStatus.success('${t.Label} deleted.');
      }
    }
  `;return p`
    @Injectable()
    export class ${t.Stem}DetailViewModel extends ViewModel {
      ${r.delete&&s}
      ${An(e)}

      ${Lt(Mo(e).flat())}
      readonly ${t.one} = query(inject(${n.detail}), { ${i} });
      ${r.delete&&a}
    }
  `}function Dc(e){let t=D(e),r={privates:t.leaving.members,methods:p`
      constructor() {
        this.vm.events.listen(() => {
          ${t.leaving.to("['..']")}
        });
      }
    `};return Be(e,"detail",{template:di(e),viewModel:`${e.names.Stem}DetailViewModel`,...e.has.delete&&r})}function di(e){let t={title:e.names.Label,hasOwnHeading:!0,leadsUp:!0};return D(e).page(t,sf(e))}function sf(e){let{names:t,has:r,id:n,parents:o,specName:i}=e,s=p`
    @if (vm.remove.failure(); as failure) {
      <p class="arch-problem" role="alert">{{ failure.message }}</p>
    }
  `,a=`<arch-related ${H("to",i)} [key]="${ke(e,[n])}" />`,l=r.delete?"vm.remove.status() === 'success' ? null : failed":"failed";return p`
    ${Do(e,"..")}

    <ng-container *archAsync="vm.${t.one}; let ${t.one}; failure: ${l}">
      <div class="arch-heading">
        <h1>${Ue(e)}</h1>
        ${af(e)}
      </div>

      ${r.delete&&s}

      <dl class="arch-details">
        ${Mo(e).map(c=>lf(e,c))}
      </dl>

      ${o.length===0&&a}
    </ng-container>

    ${xn(e)}
  `}function af(e){let{names:t,has:r,modes:n}=e,o=I(e),i=n.includes("onUpdate");return(i||r.delete)&&p`
      <div class="arch-actions">
        ${r.delete&&`<span role="status">{{ vm.remove.isLoading() ? 'Deleting\u2026' : '' }}</span>`}
        ${i&&o.link("Edit",'routerLink="edit"')}
        ${r.delete&&o.button("Delete",`type="button" (click)="vm.delete${t.Stem}()"`)}
      </div>
    `}function lf(e,t){let{type:r,list:n}=t[t.length-1],o=r==="text"&&!n;return p`
    <dt>${X(To(t))}</dt>
    <dd ${o&&'class="arch-prose"'}>${wn(e,t)}</dd>
  `}function gr(e,t){let{names:r,requestTypes:n,inputs:o}=e,i=!1,s=f=>{if(!(t==="onCreate"||f[0].writeOnly))return i=!0,Ct(r.one,f,!0)},a=f=>o.filter(u=>u[t]!=="omitted"&&f.every((h,$)=>u.path[$]===h)),l=f=>{let u=f[f.length-1],[h]=a(f);if(u[t]==="omitted")return f.length>1&&t==="onUpdate"&&`${x(u.name)}: undefined,`;if(h?.field===u)return`${x(u.name)}: ${cf(e,h,t,()=>s(f))},`;if(h){let z=s(f);return p`
        ${x(u.name)}: {
          ${z&&`...${z},`}
          ${Ie(e,u)?.fields.map(C=>l([...f,C]))}
        },
      `}if(u[t]==="optional"||u[t]==="nullable"&&u.optional)return!1;let $=s(f),w=u[t]==="nullable"?"null":pr(e,u);return`${x(u.name)}: ${$?`${$} ?? ${w}`:w},`},c=e.fields.map(f=>l([f])),d=`to${n[t]}`,m=p`
    /** Reads the value of a form that is valid. */
    export function ${d}(${g(`value: ${r.Stem}FormValue`,i&&`${r.one}?: ${r.Entity}`)}): ${n[t]} {
      return {
        ${c}
      };
    }
  `;return{name:d,source:m,takesEntity:i}}function cf(e,t,r,n){let{field:o}=t,i=`value.${t.control}`,s=W(o),a=t[r]==="required",l=()=>df(e,t,r,n);if(o.list){let c=pf(o,i,n);return a||o.minItems===0&&!o.writeOnly?c:`${i}.length ? ${c} : ${l()}`}if(o.type==="datetime"){let c=`toTimestamp(${g(i,n())})`;return a?c:`${i} ? ${c} : ${l()}`}return s==="text"?a?i:`${i} || ${l()}`:s==="checkbox"&&!sr(o)?i:a?s==="checkbox"?`${i} ?? false`:`${i}!`:l()==="null"?i:`${i} ?? ${l()}`}function pf(e,t,r){if(W(e)==="number")return`${t}.map(Number)`;if(e.type!=="datetime")return t;let n=r();return n?`${t}.map((entry, index) => toTimestamp(entry, ${n}?.[index]))`:`${t}.map((entry) => toTimestamp(entry))`}function df(e,t,r,n){let{field:o}=t;if(t[r]==="nullable"){let a=o.optional&&n();return a?`(${a} === undefined ? undefined : null)`:o.optional?"undefined":"null"}let s=!o.list&&Lo(e,t)&&No(o)&&n();return s?`(${s} ? '' : undefined)`:"undefined"}function Bc(e){let t=e.inputs.filter(({field:s})=>s.type==="datetime"),r=p`
    /** A timestamp as a datetime-local input holds it: in the user's time zone, to the minute. */
    function toLocalTime(timestamp: string | null | undefined): string {
      return timestamp ? formatDate(timestamp, "yyyy-MM-dd'T'HH:mm", 'en-US') : '';
    }
  `,n=p`
    /** An unchanged input gives back the original, whose seconds it could not show. */
    function toTimestamp(localTime: string, original?: string | null): string {
      return original && toLocalTime(original) === localTime ? original : new Date(localTime).toISOString();
    }
  `,o=p`
    function toTimestamp(localTime: string): string {
      return new Date(localTime).toISOString();
    }
  `,i=t.some(s=>Mt(e,s));return t.length>0&&(i?M(r,n):o)}function Uc(e){let{modes:t,requestTypes:r}=e,n=r.onCreate===r.onUpdate;return M(ne(e).declarations(e),mf(e),(n?t.slice(-1):t).map(o=>gr(e,o).source),Bc(e))}function hr(e){return e.inputs.some(t=>Mt(e,t))}function mf(e){let{Stem:t,Entity:r,one:n}=e.names;return hr(e)&&p`
      export function to${t}FormValue(${n}: ${r}): ${t}FormValue {
        return {
          ${e.inputs.map(o=>`${o.control}: ${uf(e,o)},`)}
        };
      }
    `}function uf(e,t){let{field:r,path:n}=t,o=r.list?"[]":ue(r);if(!Mt(e,t))return o;let i=Ct(e.names.one,n),s=n.some(Q)?`${i} ?? ${o}`:i;return r.type!=="datetime"?s:r.list?`(${s}).map(toLocalTime)`:`toLocalTime(${i})`}function Wc(e){let{names:t,id:r}=e,n=D(e),o=p`
    this.vm.save.saved.listen(() => {
      ${n.leaving.to("['..']")}
    });
  `,i=`${b("saved",r.name,{optional:!0})} !== undefined`,s=e.modes.length>1?`!this.vm.editing && ${i}`:i,a=p`
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = ${s} ? ['..', ${b("saved",r.name)}] : ['..'];
      ${n.leaving.to("path")}
    });
  `;return Be(e,"form",{template:mi(e),privates:n.leaving.members,viewModel:`${t.Stem}FormViewModel`,methods:p`
      constructor() {
        ${gf(e)?a:o}
      }
    `})}function mi(e){return D(e).page({title:Kc(e),leadsUp:!0},ff(e))}function ff(e){let{names:t,modes:r,inputs:n}=e,o=I(e),i=p`
    ${D(e).unlessInBar(`<h1>${Kc(e)}</h1>`)}

    <form ${ne(e).formAttributes}>
      ${M(n.map(a=>hf(e,a)))}

      <arch-problems [of]="vm.save" />

      <div class="arch-actions">
        ${o.button("Save",'type="submit"',"primary")}
        ${o.link("Cancel",D(e).linkUp)}
        <span role="status">{{ vm.save.isSaving() ? 'Saving…' : '' }}</span>
      </div>
    </form>
  `;if(!r.includes("onUpdate"))return i;let s=`!vm.${t.one}.value() && !vm.save.hasUnsavedInput()`;return p`
    @if (${r.length>1?`vm.editing && ${s}`:s}) {
      <ng-container *archAsync="vm.${t.one}; failure: failed" />
    } @else {
      ${i}
    }

    ${xn(e,"../..")}
  `}function gf({modes:e,sources:t,api:r}){return e.includes("onCreate")&&!!t.detail&&r.endpoints.create.reply!=="none"}function Kc({names:e,modes:t}){let r={onCreate:`New ${e.label}`,onUpdate:`Edit ${e.label}`};return t.length===1?r[t[0]]:`{{ vm.editing ? '${r.onUpdate}' : '${r.onCreate}' }}`}function hf(e,t){let r=yf(e,t),n=or(e,t);return n?`@if (${n==="editing"?"vm.editing":"!vm.editing"}) {
${r}
}`:r}function yf(e,t){let{field:r,label:n}=t,o=ne(e),i=W(r),s=at(e,t);return I(e).field({field:r,kind:i,label:n,id:t.control,isOptional:i!=="checkbox"&&s==="never",isAlwaysRequired:s==="always",requiredMark:o.requiredMark?.(r,s),rowRequiredMark:o.requiredMark?.(r,"always"),binding:o.binding(t),control:o.control(t),native:o.native,rowBinding:me(t)?o.rowBinding:void 0,options:cl(r),labels:Et(r),lookup:ct(r)})}function Gc({names:e,modes:t,sources:r}){let n=t.map(o=>`${o==="onCreate"?"Create":"Update"}${e.Stem}`);return r.form?[r.form,...n]:n}function Jc(e){let{names:t,modes:r,inputs:n,idParam:o}=e,{Stem:i,one:s}=t,[a,l]=[r.includes("onCreate"),r.includes("onUpdate")],c=ln(e),d=g(c.editing&&"this.editing",c.stored&&`this.${s}.value`),m=`readonly editing = routeParam('${o}', { optional: true })() !== undefined;`;return p`
    @Injectable()
    export class ${i}FormViewModel extends ViewModel {
      ${a&&Vn(e)}
      ${l&&An(e)}
      ${a&&`private readonly create = command(inject(Create${i}));`}
      ${l&&`private readonly update = command(inject(Update${i}));`}

      ${a&&l&&m}
      ${Lt(n.map(({field:f})=>f))}
      ${l&&bf(e)}
      readonly form = create${i}Form(${d});
      readonly save = ${ne(e).submission}(this.form, {
        ${$f(e)}
        send: ${xf(e)},
        success: '${t.Label} saved.',
        ${wf(e)}
        ${vf(e)}
      });
    }
  `}function bf({names:e,modes:t,sources:r,recordKey:n}){let o=`() => (this.editing ? this.${n.name}() : undefined)`,i=t.length>1?o:`this.${n.name}`;return`readonly ${e.one} = query(inject(${r.form}), { input: ${i} });`}function $f(e){let{Stem:t,one:r}=e.names;return hr(e)&&p`
      follow: () => {
        const ${r} = this.${r}.value();
        return ${r} && to${t}FormValue(${r});
      },
    `}function xf(e){let{modes:t}=e;if(!t.includes("onUpdate"))return`(value) => ${Hc(e)}`;let r=hr(e);return t.includes("onCreate")?`(${g("value",r&&"changed")}) => this.editing ? ${_c(e)} : ${Hc(e)}`:`(${r?"_, changed":"value"}) => ${_c(e)}`}function Hc(e){let t=`${gr(e,"onCreate").name}(value)`,r=`{ ...this.parent(), ...${t} }`;return`this.create.run(${e.parents.length>0?r:t})`}function _c(e){let{names:t,recordKey:r}=e,{name:n,takesEntity:o}=gr(e,"onUpdate"),i=hr(e),s=i?`{ ...to${t.Stem}FormValue(latest), ...changed }`:"value";return p`
    this.update.run({
      ${r.name}: this.${r.name}(),
      edit: (${(i||o)&&"latest"}) => ${n}(${g(s,o&&"latest")}),
    })
  `}function wf({inputs:e}){let t=e.map(({control:r,path:n})=>({control:r,sent:n.map(({name:o})=>o).join(".")})).filter(({control:r,sent:n})=>r.toLowerCase()!==n.replaceAll("_","").toLowerCase()).map(({control:r,sent:n})=>`${x(r)}: ${y(n)}`);return t.length>0&&`apiNames: { ${g(t)} },`}function vf({api:e,modes:t}){let r=t.map(o=>e.endpoints[o==="onCreate"?"create":"update"]),n=new Set(r.flatMap(({requestEnvelope:o})=>o??[]));return n.size>0&&`envelope: ${y([...n].join("."))},`}function Zc(e){return Be(e,"list",{template:fi(e),viewModel:`${e.names.Stem}ListViewModel`,methods:I(e).tableMembers?.(ui(e))})}function fi(e){let{many:t,labels:r}=e.names,n=I(e),o=p`
    <div *archAsync="vm.${t}; let ${t}; empty: empty; failure: failed">
      ${n.table(ui(e))}
      ${n.paginator(`vm.${t}`)}
    </div>
  `,i=p`
    <arch-paged-list [pager]="vm.${t}" [empty]="empty" [failure]="failed">
      ${n.table(ui(e))}
    </arch-paged-list>
  `,s=p`
    ${kf(e)}

    ${e.list.kind==="scroll"?i:o}

    <ng-template #empty>
      <div class="arch-empty">
        @if (vm.list.isFiltered()) {
          <p role="status">No ${r} match.</p>
          ${n.button("Show all",'type="button" (click)="vm.list.clear()"')}
        } @else {
          <p>No ${r} yet.</p>
        }
      </div>
    </ng-template>

    <ng-template #failed let-failure let-retry="retry">
      ${ar(e)}
    </ng-template>
  `;return gi(e,s,Ff(e))}function gi(e,t,r){let{names:n,modes:o}=e,i=D(e),s=o.includes("onCreate")?{label:`New ${n.label}`,link:"new"}:void 0,a=p`
    <div class="arch-heading">
      <h1>${n.Labels}</h1>
      ${s&&I(e).link(s.label,`routerLink="${s.link}"`,"primary")}
    </div>
  `,l={title:n.Labels,action:s};return i.page(l,M(r,i.unlessInBar(a),t))}function Ff({names:e,parents:t}){let r=t.at(-1);return r?.target&&p`
      @if (!vm.${e.many}.failure()) {
        <arch-ref class="arch-back" [lookup]="${ct(r)}" [key]="${b("vm.parent()",r.name,{inTemplate:!0})}" />
      }
    `}function kf(e){let{searches:t,filterFields:r}=e.list,n=I(e),o=i=>n.filter({label:i.label,filter:b("vm.list.filters",i.name,{inTemplate:!0}),labels:Et(i),lookup:ct(i)});return(t||r.length>0)&&p`
      <div class="arch-toolbar" role="search">
        ${t&&n.search("vm.list")}
        ${r.map(o)}
      </div>
    `}function ui(e){let{names:t,id:r,list:n,sources:o}=e,i=ke(e,[e.id]),s=`
<a [routerLink]="['.', ${i}]">${Ue(e)}</a>
`,a=o.detail?s:Ue(e),l=n.columns.map((c,d)=>({field:c,label:c.label,content:d===0?a:wn(e,[c]),isSortable:n.sortFields.includes(c),isAmount:d>0&&Zr(c)}));return{list:"vm.list",rows:n.kind==="scroll"?`vm.${t.many}.items()`:t.many,row:t.one,track:i,rowType:t.Entity,rowId:b(t.one,r.name),columns:l}}function Yc(e){let t={privates:p`
      private readonly router = inject(Router);
      private readonly route = inject(ActivatedRoute);
    `,methods:p`
      protected open(submit: Event, form: HTMLFormElement): void {
        submit.preventDefault();
        const id = String(new FormData(form).get('id')).trim();
        void this.router.navigate(['.', id], { relativeTo: this.route });
      }
    `};return Be(e,"home",{template:hi(e),...e.sources.detail&&t})}function hi(e){let{id:t,sources:r}=e,n=I(e),o={field:t,kind:W(t),label:t.label,id:"id",isOptional:!1},i=p`
    <form #form (submit)="open($event, form)">
      ${n.field({...o,native:ne(e).native,binding:'name="id" required'})}
      <div class="arch-actions">
        ${n.button("Open",'type="submit"')}
      </div>
    </form>
  `;return gi(e,r.detail&&i)}function Qc(e){let{names:t,list:r,parents:n}=e,o={whole:Pf,numbered:Mf,scroll:Cf},i=Sf(e);return p`
    @Injectable()
    export class ${t.Stem}ListViewModel extends ViewModel {
      ${Vn(e,{isShown:!0})}
      ${Lt([...n.slice(-1),...r.columns,...r.filterFields])}
      readonly list = listState(${i&&`{
${i}
}`});
      readonly ${t.many} = ${o[r.kind](e)};
    }
  `}function Sf({list:{sortFields:e,filterFields:t}}){let r=t.map(n=>`${x(n.name)}: ${Tf(n)},`);return p`
    ${e.length>0&&`sort: [${g(e.map(({name:n})=>y(n)))}],`}
    ${r.length>0&&["filters: {",r,"},"]}
  `}function Tf({valuesName:e,itemType:t}){return e??`'${t}'`}function Pf(e){let{names:t,sources:r,list:n,parents:o,api:i}=e,s=g(o.length>0&&"input: this.parent",$n(e,"list")),a=`query(${g(`inject(${r.list})`,s&&`{ ${s} }`)})`,l=n.searchFields.map(d=>Xc(e,d)),c=n.sortFields.map(d=>Rf(e,d)).filter(Boolean);return p`
    localPages(${a}, this.list, {
      ${i.paging.size!==20&&`pageSize: ${i.paging.size},`}
      searchIn: (${l.length>0&&t.one}) => [${g(l)}],
      ${c.length>0&&["sortBy: {",c,"},"]}
    })
  `}function Mf({names:e,sources:t,parents:r}){return p`
    serverPages(inject(${t.list}), this.list, {
      pageSize: ${e.STEM}_PAGE_SIZE,
      ${r.length>0&&"filter: (wanted) => ({ ...wanted, ...this.parent() }),"}
    })
  `}function Cf({names:e,id:t,sources:r,parents:n}){return p`
    pager(inject(${r.list}), {
      key: (${e.one}) => ${b(e.one,t.name)},
      filter: ${n.length>0?"() => ({ ...this.list.query(), ...this.parent() })":"this.list.query"},
      keepPrevious: true,
    })
  `}function Xc({names:e},t){let r=b(e.one,t.name);return t.target?`this.${lt(t.target)}.nameOf(${r})`:Tt(t,r)}function Rf(e,t){let{one:r}=e.names,n=b(r,t.name),o=i=>`${x(t.name)}: (${r}) => ${i},`;return t.target?o(Xc(e,t)):t.format==="decimal"?o(`(${n} ? Number(${n}) : undefined)`):t.valuesName&&o(`${t.valuesName}.findIndex((entry) => entry === ${n})`)}var Ef={list:"List",detail:"Detail",form:"Form"};function ep(e){let{names:t,sources:r,modes:n,idParam:o}=e,i=`{ path: '', title: '${t.Labels}', component: ${Ot(e,"home")} },`;return p`
    export default [
      {
        path: '',
        // For what only these pages share.
        providers: [${g(Of(e),Lf(e))}],
        children: [
          ${r.list?qn(e,"list","",t.Labels):i}
          ${n.includes("onCreate")&&qn(e,"form","new",`New ${t.label}`)}
          ${r.detail&&qn(e,"detail",`:${o}`,t.Label)}
          ${n.includes("onUpdate")&&qn(e,"form",`:${o}/edit`,`Edit ${t.label}`)}
        ],
      },
    ] satisfies Routes;
  `}function qn(e,t,r,n){let{names:o,parents:i,idParam:s}=e,a=[...i.map(({name:l})=>l),...r.includes(":")?[s]:[]];return p`
    scopedRoute({
      path: '${r}',
      title: '${n}',
      ${a.length>0&&`recreateOn: [${g(a.map(y))}],`}
      providers: [provideViewModel(${o.Stem}${Ef[t]}ViewModel)],
      component: ${Ot(e,t)},
    }),
  `}function Of(e){let t=e.targets.filter(({isSelf:r})=>!r);return!e.providesAtRoot&&[e,...t].map(r=>`${lr(r)}()`)}function Lf(e){let{has:t,sources:r,modes:n}=e;return(n.length>0||t.delete&&r.detail!==void 0)&&I(e).dialogProvider}function Nf(e,t,r){let{field:n,path:o,label:i}=t;return n.list?me(t)?(r==="onUpdate"&&!o[0].writeOnly&&n.maxItems!==0&&o.length===1?[nr(n)]:sn(t,r)).map((l,c)=>yi(e,n,`${i} ${c+1}`,l)):sn(t,r).map(l=>yi(e,n,i,l)):yi(e,n,i,nr(n))}function yi(e,t,r,n){let o=()=>y(typeof n=="boolean"?"Yes":qo(t,n));switch(W(t)){case"checkbox":return`await page.toggle(${y(r)});`;case"choices":case"select":return`await page.choose(${y(r)}, ${o()});`;case"picker":return If(e,t,r,n);default:return`await page.fill(${y(r)}, ${y(String(n))});`}}function If(e,t,r,n){let o=t.target&&je(e,t.target),i=n===N(t,0)?"first":"second",s=Te(o??e,i),a=!o?.sources.list&&`await page.fill(${y(r)}, '${n}');`;return p`
    ${a}
    await page.pick(${y(r)}, ${s});
  `}function tp(e,t,r){return W(t)!=="checkbox"?qe(t,2):!(r==="onCreate"?t.default:!t.writeOnly&&le(e,t,0))}function bi(e){return e.modes.length<2||ft(e,"onCreate")===ft(e,"onUpdate")}function $i(e,t){return t==="onCreate"||bi(e)?"fillIn":"change"}function ft(e,t){return p`${ze(e,t).map(r=>Nf(e,r,t))}`}function rp(e){let{modes:t}=e,[r]=t,n=on(e).length===0,o=t.map(l=>ft(e,l)&&p`
      async function ${$i(e,l)}(page: PageDriver): Promise<void> {
        ${ft(e,l)}
      }
    `),i=p`
    ${zn(e,r)}
    ${xi(e,r)}

    await page.click('Cancel');
    await page.click('Keep editing');

    ${ge(e,np(e,r))}
  `,s=Vt(e,"form",n&&t.map(l=>jf(e,l)),Af(e),n&&Vf(e,r),ft(e,r)&&T("stays when the user declines to discard their input",i)),a=n&&!bi(e)?o:o.slice(0,1);return M(a,s)}function jf(e,t){let{names:r,fields:n}=e,o=t==="onCreate",i=c=>b("saved",c,{optional:!0}),s=ze(e,t).filter(({field:c,path:d})=>d.length===1&&!c.list&&!c.writeOnly&&c.type!=="datetime"),a=ze(e,t).map(({path:c})=>c[0]),l=o?[]:n.filter(c=>!c.writeOnly&&!a.includes(c));return T(o?`creates the ${r.label}`:`saves changes to the ${r.label}, and keeps the rest`,p`
      ${zn(e,t)}

      ${xi(e,t)}
      await page.click('Save');

      ${s.length+l.length>0&&`const [saved] = repository.records${o?".slice(-1)":""};`}
      expect(repository.records.length).toBe(${o?3:2});
      ${s.map(({field:c})=>`expect(${i(c.name)}).toBe(${F(tp(e,c,t))});`)}
      ${l.map(({name:c})=>`expect(${i(c)}).toEqual(${b(`first${r.Stem}`,c)});`)}
      ${o?"expect(page.url.endsWith('/new')).toBe(false);":ge(e,xe(e))}
    `)}function Af(e){let[t]=e.modes,r=ze(e,t).find(n=>at(e,n)==="always"&&!n.field.list&&["text","number"].includes(W(n.field)));return r&&T("saves nothing while a required field is empty",p`
        ${zn(e,t)}

        await page.fill(${y(r.label)}, '');
        await page.click('Save');

        expect(page.messageOf(${y(r.label)})).toContain('required');
        expect(repository.records).toEqual([first${e.names.Stem}, second${e.names.Stem}]);
      `)}function Vf(e,t){let[{path:r,label:n}]=ze(e,t),o=x(r.map(({name:i})=>i).join("."));return T("shows what the server objects to at its field",p`
      const fieldErrors = { ${o}: ['It is taken.'] };
      ${mr(t==="onCreate"?"create":"update","new Failure('validation', 'Not saved.', { fieldErrors })")}
      ${zn(e,t)}

      ${xi(e,t)}
      await page.click('Save');

      expect(page.messageOf(${y(n)})).toContain('It is taken.');
    `)}function xi(e,t){return ft(e,t)&&`await ${$i(e,t)}(page);`}function np(e,t){return t==="onCreate"?"/new":`${xe(e)}/edit`}function zn(e,t){return oe(e,np(e,t))}function op(e){let{names:t,sources:r,api:n,list:o}=e,i=p`
    ${oe(e)}

    expect(page.text).toContain(${Te(e,"first")});
    ${n.paging.size>1&&`expect(page.text).toContain(${Te(e,"second")});`}
  `,s=p`
    repository.records = [];

    ${oe(e)}

    expect(page.text).toContain('No ${t.labels} yet.');
  `,a=p`
    ${oe(e,"?q=nothing-like-this")}
    expect(page.text).toContain('No ${t.labels} match.');

    await page.click('Show all');

    expect(page.text).toContain(${Te(e,"first")});
    ${ge(e)}
  `,l=p`
    ${oe(e)}

    await page.click(${Te(e,"first")});

    ${ge(e,xe(e))}
  `;return Vt(e,"list",T(`lists the ${t.labels}`,i),T("says so when there are none",s),o.searches&&T("takes its search from the address",a),r.detail&&T(`links each row to its ${t.label}`,l),li(e,r.list===`Watch${t.Stem}List`?"watchList":"getList",""))}function ip(e){let{names:t,sources:r,modes:n}=e,o=p`
    ${oe(e)}

    expect(page.find('h1').textContent).toContain('${t.Labels}');
  `,i=p`
    ${oe(e)}

    await page.click('New ${t.label}');

    ${ge(e,"/new")}
  `,s=p`
    ${oe(e)}

    await page.fill(${y(e.id.label)}, '${N(e.id,0)}');
    await page.click('Open');

    ${ge(e,xe(e))}
  `;return Vt(e,"home",T("has a heading",o),n.includes("onCreate")&&T(`leads to the form for a new ${t.label}`,i),r.detail&&T("opens the one that is asked for",s))}function sp(e){let{names:t,has:r,paged:n}=e,o=oe(e,xe(e)),i=r.watchList&&(n||!r.getList)?"watchList":"getList",s=p`
    ${o}

    expect(page.find('h1').textContent).toContain(${Te(e,"first")});
  `,a=p`
    ${oe(e,"/999")}

    expect(page.text).toContain('${t.Label} not found');
  `,l=p`
    ${o}

    await page.click('Delete');
    expect(repository.records).toEqual([first${t.Stem}, second${t.Stem}]);
    await page.click('Delete');

    expect(repository.records).toEqual([second${t.Stem}]);
    ${ge(e)}
  `,c=p`
    ${o}

    await page.click('Delete');
    await page.click('Cancel');

    ${ge(e,xe(e))}
    expect(repository.records).toEqual([first${t.Stem}, second${t.Stem}]);
  `,d=p`
    ${mr("delete","new Failure('conflict', 'It is in use.')")}
    ${o}

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    ${ge(e,xe(e))}
  `;return Vt(e,"detail",T(`shows the ${t.label}`,s),T("says so when it does not exist",a),li(e,r.watch?"watch":r.get?"get":i,xe(e)),r.delete&&[T("deletes it only once that is confirmed",l),T("keeps it when deleting is cancelled",c),T("stays and says why when deleting fails",d)])}function ap(e){let{names:t,sources:r,api:n}=e,[o,i]=[`first${t.Stem}`,`second${t.Stem}`],s=g(o,n.paging.size>1&&i),a=yr(r.list),l=`page.viewModel.${t.many}`,c=p`
    const { page, ${a} } = await open();
    expect(${l}.isLoading()).toBe(true);

    await ${Fi(e,r.list)}([${s}]);

    expect(${l}.value()).toEqual([${s}]);
  `,d=p`
    const { page, ${a} } = await open();
    await ${a}.lastCall.resolve({ items: [${o}], hasMore: true });

    void ${l}.loadMore();
    await flush();
    await ${a}.lastCall.resolve({ items: [${o}, ${i}], hasMore: false });

    expect(${a}.lastCall.input.page).toBe(2);
    expect(${l}.items()).toEqual([${o}, ${i}]);
  `,m=p`
    const { page, ${a} } = await open();

    page.setRoute({ queryParams: { page: 2 } });
    await flush();
    await ${a}.lastCall.resolve({ items: [${i}], hasMore: false });

    expect(${a}.lastCall.input.page).toBe(2);
    expect(${l}.value()).toEqual([${i}]);
  `,f={whole:T(`loads the ${t.labels}`,c),scroll:T(`adds the next page, without repeating any ${t.label}`,d),numbered:T("loads the page that the address names",m)},u=p`
    const { page, ${a} } = await open();

    page.dispose();

    expect(${a}.lastCall.status).toBe('aborted');
  `;return wi(`${t.Stem}ListViewModel`,vi(e,"List",[r.list],{route:ki(e,!1)}),f[e.list.kind],T("stops loading when the page is left",u))}function lp(e){let{names:t,has:r,sources:n}=e,o=yr(n.detail),i=`delete${t.Stem}`,s=p`
    const { page, ${o} } = await open();

    await ${Fi(e,n.detail)}(first${t.Stem});

    expect(${o}.lastCall.input).toEqual(${Qr(e,`first${t.Stem}`)});
    expect(page.viewModel.${t.one}.value()).toEqual(first${t.Stem});
  `,a=p`
    const { page, ${i} } = await open();
    const events = page.record(page.viewModel.events);

    void page.viewModel.${i}();
    await flush();
    void page.viewModel.${i}();
    await flush();
    await ${i}.lastCall.resolve();

    expect(${i}.calls.length).toBe(1);
    expect(events).toEqual(['deleted']);
  `,l=`${t.Stem}DetailViewModel`;return wi(l,vi(e,"Detail",[n.detail,r.delete&&`Delete${t.Stem}`],{route:ki(e,!0),provider:r.delete&&"{ provide: ConfirmationDialog, useValue: { open: () => Promise.resolve(true) } }"}),T(`loads the ${t.label} that the route names`,s),r.delete&&T("deletes once, however often it is asked to",a))}function cp(e){let{names:t,modes:r,sources:n,api:o}=e;if(on(e).length>0)return"";let[i]=r,s=i==="onCreate"?"create":"update",a=`${s}${t.Stem}`,l=o.endpoints[s].reply==="none"?"":`first${t.Stem}`,c=p`
    const { page, ${a} } = await open();
    const saved = page.record(page.viewModel.save.saved);

    void page.viewModel.save.submit();
    void page.viewModel.save.submit();
    await flush();
    await ${a}.lastCall.resolve(${l});

    expect(${a}.calls.length).toBe(1);
    expect(saved.length).toBe(1);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(false);
  `,d=p`
    const { page, ${a} } = await open();

    void page.viewModel.save.submit();
    await flush();
    await ${a}.lastCall.fail(new Failure('network', 'No connection.'));

    expect(page.viewModel.save.problems()).toEqual(['No connection.']);
    expect(page.viewModel.save.hasUnsavedInput()).toBe(true);
  `,m=p`
    ${i==="onUpdate"&&`await ${Fi(e,n.form)}(first${t.Stem});`}
    ${ne(e).fillIn(e,i,"page.viewModel.form")}
  `,f=ki(e,i==="onUpdate");return wi(`${t.Stem}FormViewModel`,vi(e,"Form",Gc(e),{route:f,then:m}),T("saves once, however often Save is clicked",c),T("says why saving failed, and keeps the input",d))}function wi(e,t,...r){return M(t,`describe('${e}', () => {
${M(r)}
});`)}function vi(e,t,r,{route:n,provider:o,then:i}){let s=r.filter(l=>typeof l=="string"),a=s.map(yr);return p`
    async function open() {
      ${si(e)}
      ${s.map(l=>`const ${yr(l)} = fakeUseCase(${l});`)}
      const page = testViewModel(${e.names.Stem}${t}ViewModel, {
        providers: [${g(a.map(l=>`${l}.provider`),o)}],
        ${n}
      });
      await flush();
      ${i}
      return { ${g("page",a)} };
    }
  `}function yr(e=""){return e.replace(/^./,t=>t.toLowerCase())}function Fi({names:e},t){let r=t?.startsWith(`Watch${e.Stem}`)?"emit":"resolve";return`${yr(t)}.lastCall.${r}`}function ki({names:e,parents:t,id:r,idParam:n},o){let i=a=>b(`first${e.Stem}`,a),s=g(t.map(({name:a})=>`${x(a)}: ${i(a)}`),o&&`${n}: ${i(r.name)}`);return s&&`params: { ${s} },`}function pp(e,t){let{conventions:r,names:n,sources:o,modes:i}=e,s=(a,l,c,d,[m,f]=[])=>{let u=h=>`presentation/${a}/${O(r,`${n.kebab}-${a}`,h)}`;return{[`${u("page")}.ts`]:l(e),[`${u("page")}.html`]:c(e),[`${u("page")}.spec.ts`]:t&&d(e),[`${u("view-model")}.ts`]:m?.(e),[`${u("view-model")}.spec.ts`]:t&&f?.(e)}};return{[`${n.kebab}.routes.ts`]:ep(e),[`presentation/${O(r,n.kebab,"labels")}.ts`]:ll(e),...o.list?s("list",Zc,fi,op,[Qc,ap]):s("home",Yc,hi,ip),...o.detail&&s("detail",Dc,di,sp,[zc,lp]),...i.length>0&&{...s("form",Wc,mi,rp,[Jc,cp]),[`presentation/form/${n.kebab}-form.ts`]:Uc(e)},...qf(e),[`testing/${n.kebab}-pages.ts`]:t&&Ec(e)}}function qf(e){return Object.fromEntries(vn(e).flatMap(t=>[[`${t.path}.ts`,gl(e,t)],[`${t.path}.html`,Bo(e,t)]]))}function Dn(e,t,r,n){let{symbols:o=[],shared:i,pageDriver:s}=I(e),a=Object.entries(r).flatMap(([c,d])=>c.endsWith(".ts")&&d||[]),l=[...(i?.parts??[]).filter(({name:c})=>a.some(d=>new RegExp(`\\b${c}\\b`).test(d))),...n?[{name:"PageDriver",files:{[s.path]:s.content}}]:[]];return{files:Je(l.flatMap(({files:c})=>fe(t,c,!1)),Object.fromEntries([...o,...i?.symbols??[]])),symbols:Object.fromEntries([...o,...D(e).symbols,...l.map(({name:c,files:d})=>[c,`${t}/${Object.keys(d)[0]}`])])}}function dp(e,{folder:t}){let{conventions:r,names:n}=e,{Stem:o}=n,i=Uo(e),s=O(r,n.kebab,"repository"),a=`${t}/testing/${n.kebab}-samples.ts`;return{[lt(e)]:`${t}/${i.lookup}`,[lr(e)]:`${t}/${i.providers}`,[`${o}Repository`]:`${t}/domain/${s}.ts`,[`InMemory${o}Repository`]:`${t}/data/in-memory-${s}.ts`,[`${n.STEM}_API_URL`]:`${t}/data/${n.kebab}-api-url.ts`,[`first${o}`]:a,[`second${o}`]:a}}function mp(e,t,r){let{folder:n,spec:o,isReleased:i}=t,s=d=>o.layers?.includes(d)??!0,a=s("data")||s("presentation"),l={...Fn(e,{hasPages:s("presentation"),isReleased:i}),...(r||!a)&&ur(e),...!a&&e.usesHttp&&fr(e,!1),...r&&jn(e)},c={...Nn(e),...In(e,n),...fr(e,!1)};return Je(fe(n,{...ur(e),...c,...l},!1)).filter(({path:d})=>d.slice(n.length+1)in l)}function up(e,t){let{folder:r,appFolder:n,layers:o}=t,i=!t.skipTests,[s,a,l]=["domain","data","presentation"].map($=>o.includes($)),c=a||l,d=a||l&&e.usesHttp,m=l?pp(e,i):{},f=Dn(e,n,m,l&&i),u=e.targets.map($=>dp(je(e,$),$));return[...Je([...fe(r,{...Nn(e),...In(e,r)},s),...fe(r,c&&ur(e),a),...fe(r,d&&fr(e,a&&i),a),...fe(r,c&&Fn(e,{hasPages:l}),a),...fe(r,m),...fe(r,c&&i&&jn(e),s)],Object.fromEntries([f.symbols,...u].flatMap(Object.entries))),...f.files]}import{SchematicsException as Hf}from"@angular-devkit/schematics";import{posix as Sp}from"node:path";var fp=e=>e+"/feature.applied.json",gp=(e,t)=>e.appliedSpec(t);import{posix as hp}from"node:path";function gt(e,t){let{folders:r,name:n}=J(t);return hp.join(e,...r,n)}function Si({tree:e},t){let r=`${t}/domain/${hp.basename(t)}`;return[fp(t),`${r}-repository.ts`,`${r}.repository.ts`].some(n=>e.exists(n))}function Ti(e){let t=r=>[...Si(e,r.path)?[r.path]:[],...r.subdirs.filter(n=>!/^(node_modules$|\.)/.test(n)).flatMap(n=>t(r.dir(n)))];return t(e.tree.getDir(e.sourceRoot))}import{posix as zf}from"node:path";function ht(e,t){return`${e}/${zf.basename(e)}${t}`}function yp({fields:e=[]}){return e.some(({fromRoute:t})=>t)}function bp(e,{spec:t,folder:r},n){if(yp(t))return`It is nested, so an id does not find a record without ${t.fields?.filter(({fromRoute:a})=>a).map(({name:a})=>a)?.join(" and ")}. Hold the id in a string or a number field.`;if(t.methods&&!t.methods.some(s=>/^(get|watch)/.test(s)))return"It has no use case that reads a record or the list. Give it the method get or getList.";if(!n&&t.layers?.every(s=>s==="domain"))return"It would have no repository to read from. Give it its data layer.";let o=n?Jt(e,ht(r,".routes.ts")):void 0,i=o?.find(s=>s.startsWith(":"));return i&&`It is mounted at /${o?.join("/")}, and a link to it would have no value for ${i}. Move it with --parent, or hold the id in a string or a number field.`}import{posix as Uf}from"node:path";import Fp from"typescript";import $p from"typescript";function xp(e,{names:t},r){let n=new Z(e).file(`${r}/data/${t.kebab}-api-url.ts`);return(n?_(n,$p.isArrowFunction):[]).map(({body:o})=>o).find($p.isStringLiteralLike)?.text}import wp from"typescript";var Df=["string","number","boolean"];function vp(e){return e.members.filter(wp.isPropertySignature).flatMap(t=>{let r=Y(t);if(r===void 0||!t.type)return[];let{type:n}=t,o=(wp.isUnionTypeNode(n)?[...n.types]:[n]).map(a=>a.getText()),i=o.filter(a=>a!=="null"&&a!=="undefined").join("|"),s=Df.find(a=>a===i);return[{name:r,type:s==="string"?Bf(t):s??"json",optional:t.questionToken!==void 0||o.includes("undefined"),nullable:o.includes("null")}]})}function Bf(e){let t=e.getFullText();return t.includes("As YYYY-MM-DD")?"date":t.includes("As an ISO 8601 timestamp")?"datetime":"string"}function kp(e,t){let r=Uf.basename(t),{names:n}=St(r),o=we(e),i=new Z(e),s=(j,ce)=>`${t}/domain/${O(o,j,ce)}.ts`,l=i.file(s(r,"entity"))?.statements.filter(Fp.isInterfaceDeclaration).find(j=>j.name.text===n.Entity);if(!l)return i.explain(`${s(r,"entity").slice(1)} has no interface ${n.Entity}.`);let c=i.file(s(r,"repository")),d=c?_(c,Fp.isMethodDeclaration):[],m=j=>d.find(ce=>Y(ce)===j),f=ae.filter(j=>m(j)&&e.tree.exists(s(Wf(j,r),"use-case"))),u=vp(l),h=`${t}/data/in-memory-${O(o,r,"repository")}.ts`,$=/candidate(?:\.([\w$]+)|\['(.+?)'\])\)? ===/.exec(A(e.tree,h)),w=[$?.[1],$?.[2],"id",u.at(0)?.name].map(j=>u.find(ce=>ce.name===j)).find(Boolean);if(w?.type!=="string"&&w?.type!=="number")return`${n.Entity} has no id that is a string or a number.`;let z=Kf(e,t,n.Stem);if(z===void 0)return`Its routes choose a repository of your own. Write ${ht(t,".providers.ts").slice(1)}, with a function provide${n.Stem}Feature() that gives the provider of ${n.Stem}Repository.`;let C=ht(t,".routes.ts"),K=e.tree.exists(C);return{version:1,name:r,fields:u,idName:w.name,idType:w.type,methods:f,paginate:f.includes("getList")&&m("getList")?.parameters.length!==0,api:z==="Http"?xp(e,{names:n},t)??"/":void 0,route:K?Jt(e,C)?.join("/"):void 0,layers:K?void 0:e.tree.exists(h)?["domain","data"]:["domain"],skipTests:!e.tree.exists(`${t}/testing/${r}-samples.ts`)}}function Wf(e,t){return`${B(e.replace("List",""))}${B(t)}${e.endsWith("List")?"List":""}`}function Kf({tree:e},t,r){let n=new RegExp(`provide: ${r}Repository,\\s*use\\w+: ([\\w$]*)`),[o,i]=[".providers.ts",".routes.ts"].map(c=>n.exec(A(e,ht(t,c)))?.[1]),s=o??i,a=["Http","InMemory"].find(c=>s===`${c}${r}Repository`);return a||(s!==void 0&&!e.exists(ht(t,".providers.ts"))?void 0:e.getDir(`${t}/data`).subfiles.some(c=>c.startsWith("http-"))?"Http":"InMemory")}function Pp(e,t,r,n=[]){let o=new Pi(e,t,[r,...n]),i=new Set((r.fields??[]).flatMap(({feature:s})=>s??[]));return new Map([...i].map(s=>{let a=o.target(s);if(typeof a=="string")throw new Hf(`ref(${s}): ${a}`);return[s,a]}))}var Pi=class{constructor(t,r,n){this.project=t;this.home=r;this.batch=n}project;home;batch;target(t){let r=this.find(t);if(r===void 0)return this.unknown(t);if(typeof r=="string")return r;let n=bp(this.project,r,!this.batch.includes(r.spec));return n===void 0?r:Tp(r.folder,n)}find(t){let r=gt(this.home,t);if(this.planned().includes(r)||Si(this.project,r))return this.read(r);let n=this.all().filter(i=>i.endsWith(gt("/",t)));return n.length<2?n.length?this.read(n[0]):void 0:`Several features have that name. Write one of: ${n.map(i=>this.nameOf(i)).join(", ")}.`}read(t){let r=this.batch[this.planned().indexOf(t)]??gp(this.project,t);if(r)return{spec:r,folder:t};let n=kp(this.project,t);return typeof n=="string"?Tp(t,n):{spec:{...n,name:this.nameOf(t)},folder:t,isReleased:!0}}unknown(t){let{project:r}=this,n=Me(r).filter(s=>s.name!==r.name).find(s=>Ti(s).some(a=>a.endsWith(gt("/",t))));if(n)return`That feature is in the project "${n.name}", and a ref cannot leave "${r.name}".`;let o=this.all().map(s=>this.nameOf(s)),i=Cr(t,[...o,...o.map(s=>Sp.basename(s))]);return`There is no feature "${t}". ${i===void 0?"":`Did you mean "${i}"? `}Generate it first: ${ms(r,"feature",{name:t})}
For two features that refer to each other, leave one ref out, and add it with --update once both exist.`}planned(){return this.batch.map(({name:t})=>gt(this.home,t))}all(){return[...new Set([...this.planned(),...Ti(this.project)])]}nameOf(t){let{codeRoot:r,sourceRoot:n}=this.project,o=[this.home,r].find(i=>t.startsWith(`${i}/`));return Sp.relative(o??n,t)}};function Tp(e,t){return`Nothing can refer to the feature in ${e.slice(1)}. ${t}`}function Mp(e,t,r,n=[]){let o=gt(t,r.name),{spec:i,notes:s}=ca(e,{home:t,folder:o},r),a=we(e),l=Hr(e),c=w=>er(w,a,l,Pp(e,t,w,[i,...n])),d=c(i),{layers:m=Xr,skipTests:f=a.skipTests}=i,u={folder:o,appFolder:e.codeRoot,layers:m,skipTests:f},h=d.targets.filter(w=>!w.isSelf&&!n.includes(w.spec)),$=m.includes("presentation")?h.flatMap(w=>mp(c(w.spec),w,!f)):[];return{...u,spec:i,model:d,notes:s,files:[...up(d,u),...$]}}async function iM(e,t,r,n){let{folder:o,files:i}=Mp(e,t,r,n);return{folder:o,files:await Wr(e,i)}}async function sM(e,t){let n=er({version:1,name:"item",ui:t},we(e),Hr(e)),o=(I(n).shared?.parts??[]).map(({name:a})=>a).join(" "),{files:i}=Dn(n,e.codeRoot,{"page.ts":o},!0),s=[I(n),D(n)].flatMap(a=>a.stylesheet??[]);return{files:await Wr(e,i),stylesheets:s}}export{iM as plan,sM as planShared};
