# Where Tgetent looks for termcap text.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Cwd     ();
use Files   qw(scratch_file scratch_path write_file);
use Fixture qw(capabilities error_of from_file from_variable load perl_output);
use Test::More;

my @system = grep { -f } '/etc/termcap', '/usr/share/misc/termcap';
my ( $one, $two ) = map { scratch_file("demo:from#$_:\nonly$_:am:\n") } 1, 2;

subtest 'the default files' => sub {
    local $ENV{TERMPATH} = q{};
    is_deeply [ Term::Cap::termcap_path() ], \@system, 'the default files, if they exist';
    local $ENV{HOME} = scratch_path();
    my $own = write_file( "$ENV{HOME}/.termcap", "demo:own:\n" );
    local $ENV{TERMCAP} = $one;
    is_deeply [ Term::Cap::termcap_path() ], [ $one, $own, @system ], 'TERMCAP, then ~/.termcap, then the system';
    is load('demo')->{_from}, 1, 'the first file wins';
    done_testing;
};

subtest 'TERMPATH and TERMCAP' => sub {
    local $ENV{TERMPATH} = "$one :/no/such/file\t$two:/";
    is_deeply [ Term::Cap::termcap_path() ], [ $one, $two ], 'TERMPATH lists files, between colons or blanks';
    is load('only2')->{_am},        1,                                 'a later file is searched';
    is error_of { load('absent') }, 'failed termcap lookup on absent', 'an unknown terminal';

    local $ENV{TERMCAP} = 'other|demo:from#0:';
    is load('demo')->{_from},                         0,                  'an entry in TERMCAP comes before the files';
    is load('only1')->{_am},                          1,                  'unless it is for another terminal';
    is from_variable('demo:own:tc=demo:')->{TERMCAP}, 'demo:own:from#1:', 'its tc= goes on to the files';

    local $ENV{TERMCAP} = $two;
    local $^O = 'MSWin32';
    is_deeply [ Term::Cap::termcap_path() ], [ $one, $two ], '$^O is read at each call';
    done_testing;
};

subtest 'values that name no file' => sub {
    local @ENV{qw(TERMPATH HOME)} = ( 0, scratch_path() );
    my $own   = write_file( "$ENV{HOME}/.termcap", "demo:own:\n" );
    my $start = Cwd::getcwd();
    chdir $ENV{HOME} or die "Cannot enter $ENV{HOME}: $!\n";

    local $ENV{TERMCAP} = write_file( 'relative/termcap', q{} );
    is_deeply [ Term::Cap::termcap_path() ], [ $own, @system ],
      'a false TERMPATH is not set, and a relative TERMCAP is no file';

    local @ENV{qw(TERMCAP TERMPATH)} = ( write_file( 'c:/termcap', q{} ), 'none' );
    is_deeply [ map { local $^O = $_; [ Term::Cap::termcap_path() ] } qw(MSWin32 os2 dos linux) ],
      [ ( ['c:/termcap'] ) x 3, [] ],
      'a full path may start with a drive, on a system that has them';
    chdir $start or die "Cannot return to $start: $!\n";
    done_testing;
};

subtest 'reading %ENV' => sub {
    local *ENV = { TERMCAP => 'demo:from#perl:' };
    is load('demo')->{_from}, 'perl', "the environment is Perl's, not C's";

    utf8::upgrade( my $name = "d\xe9mo" );
    local *ENV = { TERMCAP => "$name:am:" };
    is_deeply [ @{ load($name) }{qw(_am TERMCAP)} ], [ 1, "d\xe9mo:am:" ],
      'a name or a TERMCAP that fits in bytes is read as bytes';
    local *ENV = { TERMPATH => Actor->new( sub { $two } ) };
    is load('demo')->{_from}, 2, 'a variable may be an object';
    done_testing;
};

subtest 'termcap_path' => sub {
    {
        local $ENV{TERMPATH} = $one;
        is_deeply [ Term::Cap::termcap_path( @{$_} ) ], [$one], 'termcap_path ignores its arguments'
          for [ [ 1, 2 ] ], [ [ undef, $two ] ], ['Term::Cap'];
    }
    {
        no warnings qw(once redefine);    ## no critic (ProhibitNoWarnings)
        local *Term::Cap::termcap_path = sub { return $two };
        is load('demo')->{_from}, 2, 'Tgetent goes through termcap_path';
    }
    {
        no warnings qw(redefine);         ## no critic (ProhibitNoWarnings)
        my $original = \&Term::Cap::termcap_path;
        local *Term::Cap::termcap_path = sub { local $ENV{TERMPATH} = $two; $original->(@_) };
        is load('demo')->{_from}, 2, 'which a wrapper may call with another environment';
    }
    is perl_output( '-MTerm::Cap', '-e', <<'END', $two ), 2, 'or a script define anew';
undef &Term::Cap::termcap_path;
eval 'sub Term::Cap::termcap_path { @ARGV }';
print Term::Cap->Tgetent( { TERM => 'demo' } )->{_from};
END
    done_testing;
};

subtest 'when nothing is found' => sub {
    is error_of { load('no-such-terminal') }, q{Can't find a valid termcap file}, 'no file and no terminfo';
    is error_of { from_variable('/no/such|demo:aa:') }, q{Can't find a valid termcap file},
      'a path in TERMCAP is no entry';

    local $ENV{TERMPATH} = $one;
    is error_of { load('dumb') }, 'failed termcap lookup on dumb',
      'the built-in dumb is not used beside a termcap file';
    done_testing;
};

subtest 'matching a name' => sub {
    is from_file( 'demo', "first:aa: \\\ndemo: \\\n:bb:\n" )->{TERMCAP}, 'demo:bb:',
      'an entry can start after a stray backslash';
    is from_file( 'demo', "#demo:aa:\n\tdemo:bb:\nx|demo|y:cc:\ndemo:dd:\n" )->{TERMCAP}, 'x|demo|y:cc:',
      'but not after a tab or a hash, and the first counts';
    is from_file( 'a.b+[c',    "aXb+[c:aa:\na.b+[c:bb:\n" )->{_bb},    1, 'a name is not a pattern';
    is from_file( 'long name', "d|long name:aa:\n" )->{_aa},           1, 'the description is a name too';
    is from_file( 'demo',      "demos|ademo:aa:\ndemo:bb:\n" )->{_bb}, 1, 'a name matches whole';

    my $decoy = "x:k1=a|demo|b:\\\n :k2=c|demo:\n";
    is from_file( 'demo', "${decoy}demo:bb:\n" )->{TERMCAP}, 'demo:bb:', 'a capability is not a name';
    is error_of { from_variable($decoy) },                   q{Can't find a valid termcap file}, 'nor is it in TERMCAP';
    for my $names ( "x|\\\n\tdemo|y", "x|\\\n    y|\\\n    demo", "x|demo\\\n\t", "x\\\n\t|demo" ) {
        is from_file( 'demo', "$names:aa:\n" )->{_aa}, 1, 'names can go on to another line';
        is from_variable("$names:aa:")->{_aa},         1, 'in TERMCAP too';
    }
    done_testing;
};

subtest 'where the names of an entry end' => sub {

    # A file is scanned for a name at first, and indexed once a search has asked it for many.
    my $many = join q{}, map { "tc=missing$_:" } 1 .. 20;
    for (
        [ "#x|demo:no:\ndemo:ok:",  'a comment has no names' ],
        [ "\tx|demo:no:\ndemo:ok:", 'nor has a line that starts with a tab' ],
        [ "x|demo\ndemo:ok:",       'a name must be closed' ],
        [ "x\n |demo:ok:",          'a line with no backslash ends its names' ],
        [ "x\\\ndemo:ok:",          'and so does a next line with no indent' ],
        [ "x\\\n|y\\\n|demo:ok:",   'a bar counts as an indent', 'x|y|demo:ok:' ],
      )
    {
        my ( $file, $name, $text ) = @{$_};
        my $scanned = from_file( 'demo', "$file\n" );
        is_deeply [ map { capabilities($_) } $scanned, from_file( 'top', "top:${many}tc=demo:\n$file\n" ) ],
          [ ( { ok => 1 } ) x 2 ], $name;
        is $scanned->{TERMCAP}, $text, 'and the entry starts at its first name' if $text;
    }
    done_testing;
};

subtest 'an unreadable file' => sub {
  SKIP: {
        my $locked = scratch_file("demo:aa:\n");
        chmod 0, $locked;

        # Root can read any file, so it looks as another user.
        Files::open_to_other_users();
        chmod 0644, $one;
        local $> = $> || 65_534;
        skip 'no file can be made unreadable here', 2 if !-f $locked || -r $locked;
        local $ENV{TERMPATH} = "$one $locked";
        like error_of { load('absent') }, qr/\Aopen \Q$locked\E: \S/, 'an unreadable file';
        is load('demo')->{_from}, 1, 'matters only when the search reaches it';
    }
    done_testing;
};

done_testing;
